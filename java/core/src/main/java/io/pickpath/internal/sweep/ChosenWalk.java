package io.pickpath.internal.sweep;

/**
 * Joins the choices of a sweep into one walk. One instance serves many problems in turn.
 *
 * <p>A chain that is walked twice is always a bridge: on a cycle a dip from both sides would serve
 * as well, and the sweep takes the earlier of equal choices.
 */
final class ChosenWalk {
  /** What the two ends of an open route add at most. */
  private static final int END_EDGES = 9;

  private static final int DIPS = 1 << Choice.TAIL | 1 << Choice.HEAD | 1 << Choice.BOTH;

  private final EulerWalk walk = new EulerWalk();
  private int[] once = {};
  private int[] twice = {};
  private int[] dips = {};
  private int onceCount;
  private int twiceCount;
  private int nodes;
  private boolean startsAtFirstEnd;

  /**
   * The ranks of all stops in walking order: round from any stop for a closed tour, else from the
   * start to the end.
   *
   * @param choices the kernel's choice for each step, from {@code at} on
   */
  int[] ranks(SweepProblem problem, byte[] choices, int at) {
    ChainStops stops = problem.stops();
    Ends ends = problem.ends();
    SweepProgram program = stops.program;
    int steps = program.stepCount();
    if (once.length < steps) {
      once = new int[steps];
      twice = new int[steps];
      dips = new int[steps];
    }
    sort(choices, at, steps);
    nodes = program.junctionCount;
    walk.reset(nodes + 2, steps + stops.cellCount() + END_EDGES);
    if (ends != null) {
      addEnds(stops, ends, choices, at);
    }
    addChainsWalkedOnce(stops);
    walk.join();
    addBridges(stops);
    addDips(stops, choices, at);
    int[] ranks = walk.walk(ends != null, stops.count());
    return ends != null && !startsAtFirstEnd ? reversed(ranks) : ranks;
  }

  /** Without a branch, since the choices cannot be predicted. */
  private void sort(byte[] choices, int at, int steps) {
    int ones = 0;
    int twos = 0;
    for (int step = 0; step < steps; step++) {
      once[ones] = step;
      twice[twos] = step;
      ones += 1 << Choice.ONCE >> choices[at + step] & 1;
      twos += 1 << Choice.TWICE >> choices[at + step] & 1;
    }
    onceCount = ones;
    twiceCount = twos;
  }

  private void addChainsWalkedOnce(ChainStops stops) {
    SweepProgram program = stops.program;
    for (int i = 0; i < onceCount; i++) {
      int step = once[i];
      walk.add(
          program.tails[step], program.heads[step], stops.before(step), stops.before(step + 1));
    }
  }

  private void addBridges(ChainStops stops) {
    SweepProgram program = stops.program;
    for (int i = 0; i < twiceCount; i++) {
      int step = twice[i];
      walk.addBridge(
          program.tails[step], program.heads[step], stops.before(step), stops.before(step + 1));
    }
  }

  /** As {@link #ranks}, for a walk that never leaves its chain. */
  static int[] inside(SweepProblem problem) {
    Ends ends = problem.ends();
    int[] ranks = new int[problem.stops().count()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[rank] = rank;
    }
    return ends != null && startsAtUpperEnd(problem.stops(), ends) ? reversed(ranks) : ranks;
  }

  private static boolean startsAtUpperEnd(ChainStops stops, Ends ends) {
    EndPrices pricer = new EndPrices(stops);
    pricer.price(0, ends);
    return ends.start() != Ends.FREE
        ? pricer.lowerEnd[EndPrices.INSIDE] != ends.start()
        : ends.end() != Ends.FREE && pricer.upperEnd[EndPrices.INSIDE] != ends.end();
  }

  private void addDips(ChainStops stops, byte[] choices, int at) {
    int count = 0;
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      dips[count] = cell;
      count += DIPS >> choices[at + stops.step(cell)] & 1;
    }
    for (int i = 0; i < count; i++) {
      int cell = dips[i];
      int step = stops.step(cell);
      int from = stops.first(cell);
      int to = stops.first(cell + 1);
      int usesTail = -(choices[at + step] & Choice.TAIL);
      int usesHead = -(choices[at + step] & Choice.HEAD) >> 1;
      int gap =
          (stops.widestGap(cell) & usesTail & usesHead) | (to & ~usesHead) | (from & ~usesTail);
      walk.addDip(stops.program.tails[step], from, gap);
      walk.addDip(stops.program.heads[step], to, gap);
    }
  }

  /** A first edge from the second end to the first makes the walk a closed one. */
  private void addEnds(ChainStops stops, Ends ends, byte[] choices, int at) {
    walk.add(nodes + 1, nodes, 0, 0);
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      int choice = choices[at + stops.step(cell)];
      if (Choice.ends(choice) > 0) {
        addWithEnds(stops, cell, choice, ends);
      }
    }
  }

  /** Gives each end a node; the stretches between junctions and ends alternate once and twice. */
  private void addWithEnds(ChainStops stops, int cell, int choice, Ends ends) {
    EndPrices pricer = new EndPrices(stops);
    pricer.price(cell, ends);
    int gap = Choice.walksThrough(choice) ? -1 : pricer.gap(choice);
    int to = stops.first(cell + 1);
    int node = stops.program.tails[stops.step(cell)];
    int reached = stops.first(cell);
    boolean isOnce = (Choice.odd(choice) & Choice.TAIL) != 0;
    for (int i = 0; i <= Choice.ends(choice); i++) {
      boolean isEnd = i < Choice.ends(choice);
      int rank = !isEnd ? to : i == 0 ? pricer.lowerEnd[choice] : pricer.upperEnd[choice];
      int next = isEnd ? nodes++ : stops.program.heads[stops.step(cell)];
      int beyond = rank;
      while (beyond < to && stops.offset(beyond) == stops.offset(rank)) {
        beyond++;
      }
      if (gap >= 0 && gap <= rank) {
        addLoop(node, reached, gap);
        addLoop(next, beyond, gap);
        gap = -1;
      } else {
        addThrough(node, next, isOnce, reached, beyond);
      }
      if (next == stops.program.junctionCount) {
        startsAtFirstEnd = ends.start() != Ends.FREE ? rank == ends.start() : rank != ends.end();
      }
      isOnce = !isOnce;
      node = next;
      reached = beyond;
    }
  }

  private void addThrough(int first, int second, boolean isOnce, int from, int to) {
    if (!isOnce) {
      walk.add(first, second, 0, 0);
    }
    walk.add(first, second, from, to);
  }

  private void addLoop(int node, int nearest, int farthest) {
    if (nearest != farthest) {
      walk.add(node, node, nearest, farthest);
    }
  }

  private static int[] reversed(int[] ranks) {
    for (int low = 0, high = ranks.length - 1; low < high; low++, high--) {
      int rank = ranks[low];
      ranks[low] = ranks[high];
      ranks[high] = rank;
    }
    return ranks;
  }
}
