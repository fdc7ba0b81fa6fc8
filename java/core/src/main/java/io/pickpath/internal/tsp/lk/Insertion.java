package io.pickpath.internal.tsp.lk;

/**
 * The start tour: nodes in random order, each where it costs least. Unlike nearest neighbour it
 * leaves no stragglers, and so pays no penalty that a matrix sets on forbidden steps.
 */
final class Insertion {
  private final Run run;

  /** In the order of insertion, as are the two arrays below. */
  private final char[] nodes;

  private final char[] successors;
  private final long[] edges;

  Insertion(Run run) {
    this.run = run;
    nodes = new char[run.size];
    successors = new char[run.size];
    edges = new long[run.size];
  }

  /** Fills the ring and returns its length, or -1 once time has run out. */
  long build(Ring tour) {
    int size = run.size;
    for (int i = 0; i < size; i++) {
      nodes[i] = (char) i;
    }
    successors[0] = 0;
    edges[0] = 0;
    for (int count = 1; count < size; count++) {
      if (run.expired()) {
        return -1;
      }
      insertOne(count);
    }

    char[] indexOf = tour.positions;
    for (int i = 0; i < size; i++) {
      indexOf[nodes[i]] = (char) i;
    }
    long length = 0;
    char node = 0;
    for (int position = 0; position < size; position++) {
      int index = indexOf[node];
      tour.put(position, node);
      length += edges[index];
      node = successors[index];
    }
    return length;
  }

  private void insertOne(int count) {
    int drawn = count + run.randomBelow(run.size - count);
    char node = nodes[drawn];
    nodes[drawn] = nodes[count];
    nodes[count] = node;
    long[] costs = run.costs;
    int out = node * run.size;
    int in = run.directed ? node : out;
    int stride = run.directed ? run.size : 1;
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      long detour = costs[in + nodes[i] * stride] + costs[out + successors[i]] - edges[i];
      if (detour < least) {
        least = detour;
        best = i;
      }
    }
    successors[count] = successors[best];
    edges[count] = costs[out + successors[best]];
    successors[best] = node;
    edges[best] = costs[in + nodes[best] * stride];
  }
}
