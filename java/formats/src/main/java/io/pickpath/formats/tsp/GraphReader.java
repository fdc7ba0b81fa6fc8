package io.pickpath.formats.tsp;

import static io.pickpath.formats.internal.text.Messages.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@code .graph} file (Manafli, 2021, section 4.1.3): counted lists of nodes and edges. */
final class GraphReader {
  private static final long MISSING = -1;
  private static final String EDGE = "two nodes and a weight";

  private final Words words;
  private final Numbers numbers;
  private final Map<String, Integer> indexes = new LinkedHashMap<>();

  GraphReader(Words words, Numbers numbers) {
    this.words = words;
    this.numbers = numbers;
  }

  TspInstance read(String name) throws IOException {
    int size = numbers.nodeCount(heading("#Nodes", "Start the file with that line."));
    words.endLine("only the number of nodes");
    while (indexes.size() < size) {
      readNode(size);
    }
    String count = heading("#Edges", "Check the number of nodes, which is given as " + size + ".");
    int edges = numbers.count(count, "the number of edges", 0, Integer.MAX_VALUE);
    words.endLine("only the number of edges");

    long[] weights = new long[size * size];
    Arrays.fill(weights, MISSING);
    for (int edge = 0; edge < edges; edge++) {
      String first = words.next();
      if (first.isEmpty()) {
        throw words.error(
            "the file ends after " + edge + " of " + edges + " edges. Check that it is complete.");
      }
      readEdge(first, weights);
    }
    String extra = words.next();
    if (!extra.isEmpty()) {
      throw words.error(
          quote(extra) + " follows the last of " + edges + " edges. Check that count.");
    }
    List<String> nodes = List.copyOf(indexes.keySet());
    addWaysBack(nodes, weights);
    return TspInstance.ofThousandths(name, nodes, (from, to) -> weights[from * size + to]);
  }

  /** Returns the word after the heading. */
  private String heading(String heading, String remedy) throws IOException {
    String found = words.next();
    if (found.equals("#")) {
      found += words.nextOnLine();
    }
    if (!found.equalsIgnoreCase(heading)) {
      String what = found.isEmpty() ? "the file ends" : quote(found) + " stands";
      throw words.error(what + " where " + heading + " should be. " + remedy);
    }
    return words.next();
  }

  private void readNode(int size) throws IOException {
    String node = words.next();
    if (node.isEmpty() || node.startsWith("#")) {
      throw words.error(
          "the nodes end after " + indexes.size() + " of " + size + ". Check their number.");
    }
    words.endLine("one node, without spaces in its name");
    if (indexes.putIfAbsent(node, indexes.size()) != null) {
      throw words.error("node " + quote(node) + " stands twice. Give each node its own name.");
    }
  }

  private void readEdge(String from, long[] weights) throws IOException {
    String to = words.nextOnLine();
    String word = words.nextOnLine();
    if (word.isEmpty()) {
      throw words.error("the edge is incomplete. Write " + EDGE + ", with spaces between them.");
    }
    int cell = index(from) * indexes.size() + index(to);
    long weight = numbers.weight(word);
    words.endLine(EDGE);
    if (weights[cell] != MISSING && weights[cell] != weight) {
      throw words.error(
          "the edge " + quote(from + " " + to) + " stands twice with different weights. Keep one.");
    }
    weights[cell] = weight;
  }

  private int index(String node) {
    Integer index = indexes.get(node);
    if (index == null) {
      throw words.error("there is no node " + quote(node) + ". List it under #Nodes.");
    }
    return index;
  }

  private void addWaysBack(List<String> nodes, long[] weights) {
    int size = nodes.size();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (weights[from * size + to] == MISSING) {
          weights[from * size + to] = weights[to * size + from];
        }
        if (weights[from * size + to] == MISSING && from != to) {
          throw words.error(
              ("no edge joins " + quote(nodes.get(from)) + " and " + quote(nodes.get(to)) + ".")
                  + " Give the distance between every two nodes.");
        }
      }
    }
  }
}
