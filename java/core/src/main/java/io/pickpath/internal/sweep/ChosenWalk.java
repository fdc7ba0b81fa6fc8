package io.pickpath.internal.sweep;

/**
 * Joins the choices of a sweep into one walk. One instance serves many problems in turn.
 *
 * <p>A chain that is walked twice is always a bridge: on a cycle a return trip from both sides
 * would serve as well, and the sweep takes the earlier of equal choices.
 */
final class ChosenWalk {
  /** What the two ends of an open route add at most. */
  private static final int END_EDGES = 9;

  private static final int RETURN_TRIPS = 1 << Choice.TAIL | 1 << Choice.HEAD | 1 << Choice.BOTH;

  private final EulerWalk walk = new EulerWalk();
  private int[] once = {};
  private int[] twice = {};
  private int[] trips = {};
  private int onceCount;
  private int twiceCount;
  private int nodes;
  private boolean startsAtFirstEnd;

  /**
   * The positions of all stops in walking order: round from any stop for a closed tour, else from
   * the start to the end.
   *
   * @param choices the kernel's choice for each step, from {@code at} on
   */
  int[] positions(SweepProblem problem, byte[] choices, int at) {
    ChainStops stops = problem.stops();
    Ends ends = problem.ends();
    SweepProgram program = stops.program;
    int steps = program.stepCount();
    if (once.length < steps) {
      once = new int[steps];
      twice = new int[steps];
      trips = new int[steps];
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
    addReturnTrips(stops, choices, at);
    int[] positions = walk.walk(ends != null, stops.count());
    return ends != null && !startsAtFirstEnd ? reversed(positions) : positions;
  }

  /** Without a branch, since the choices cannot be predicted. */
  private void sort(byte[] choices, int at, int steps) {
    int ones = 0;
    int twos = 0;
    for (int step = 0; step < steps; step++) {
      once[ones] = step;
      twice[twos] = step;
      ones += 1 << Choices.ONCE >> choices[at + step] & 1;
      twos += 1 << Choices.TWICE >> choices[at + step] & 1;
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

  /** As {@link #positions}, for a walk that never leaves its chain. */
  static int[] inside(SweepProblem problem) {
    Ends ends = problem.ends();
    int[] positions = new int[problem.stops().count()];
    for (int position = 0; position < positions.length; position++) {
      positions[position] = position;
    }
    return ends != null && startsAtUpperEnd(problem.stops(), ends)
        ? reversed(positions)
        : positions;
  }

  private static boolean startsAtUpperEnd(ChainStops stops, Ends ends) {
    EndCosts cellCosts = new EndCosts(stops);
    cellCosts.compute(0, ends);
    return ends.start() != Ends.FREE
        ? cellCosts.lowerEnd[EndCosts.INSIDE] != ends.start()
        : ends.end() != Ends.FREE && cellCosts.upperEnd[EndCosts.INSIDE] != ends.end();
  }

  private void addReturnTrips(ChainStops stops, byte[] choices, int at) {
    int count = 0;
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      trips[count] = cell;
      count += RETURN_TRIPS >> choices[at + stops.step(cell)] & 1;
    }
    for (int i = 0; i < count; i++) {
      int cell = trips[i];
      int step = stops.step(cell);
      int from = stops.first(cell);
      int to = stops.first(cell + 1);
      int usesTail = -(choices[at + step] & Choice.TAIL);
      int usesHead = -(choices[at + step] & Choice.HEAD) >> 1;
      int gap =
          (stops.widestGap(cell) & usesTail & usesHead) | (to & ~usesHead) | (from & ~usesTail);
      walk.addReturnTrip(stops.program.tails[step], from, gap);
      walk.addReturnTrip(stops.program.heads[step], to, gap);
    }
  }

  /** A first edge from the second end to the first makes the walk a closed one. */
  private void addEnds(ChainStops stops, Ends ends, byte[] choices, int at) {
    walk.add(nodes + 1, nodes, 0, 0);
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      int choice = choices[at + stops.step(cell)];
      if (Choices.PARITY.get(choice).ends() > 0) {
        addWithEnds(stops, cell, choice, ends);
      }
    }
  }

  /** Gives each end a node; the stretches between junctions and ends alternate once and twice. */
  private void addWithEnds(ChainStops stops, int cell, int choice, Ends ends) {
    EndCosts cellCosts = new EndCosts(stops);
    cellCosts.compute(cell, ends);
    int gap = Choices.PARITY.get(choice).isTraversal() ? -1 : cellCosts.gap(choice);
    int to = stops.first(cell + 1);
    int node = stops.program.tails[stops.step(cell)];
    int reached = stops.first(cell);
    boolean isOnce = Choices.PARITY.get(choice).tailFlow() != 0;
    for (int i = 0; i <= Choices.PARITY.get(choice).ends(); i++) {
      boolean isEnd = i < Choices.PARITY.get(choice).ends();
      int position = !isEnd ? to : i == 0 ? cellCosts.lowerEnd[choice] : cellCosts.upperEnd[choice];
      int next = isEnd ? nodes++ : stops.program.heads[stops.step(cell)];
      int beyond = position;
      while (beyond < to && stops.offset(beyond) == stops.offset(position)) {
        beyond++;
      }
      if (gap >= 0 && gap <= position) {
        addLoop(node, reached, gap);
        addLoop(next, beyond, gap);
        gap = -1;
      } else {
        addThrough(node, next, isOnce, reached, beyond);
      }
      if (next == stops.program.junctionCount) {
        startsAtFirstEnd =
            ends.start() != Ends.FREE ? position == ends.start() : position != ends.end();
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

  private static int[] reversed(int[] positions) {
    for (int low = 0, high = positions.length - 1; low < high; low++, high--) {
      int position = positions[low];
      positions[low] = positions[high];
      positions[high] = position;
    }
    return positions;
  }
}
