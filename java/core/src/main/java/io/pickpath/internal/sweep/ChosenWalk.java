package io.pickpath.internal.sweep;

/** Joins the choices of a sweep into one walk. One instance serves many problems in turn. */
final class ChosenWalk {
  /** What the two ends of an open route add at most. */
  private static final int END_EDGES = 8;

  private final EulerWalk walk = new EulerWalk();
  private int[] through = {};
  private int nodes;
  private int origin;

  /**
   * The ranks of all stops in walking order: round from any stop for a closed tour, else from the
   * start to the end.
   *
   * @param choices the kernel's choice for each step, from {@code at} on; spoilt here
   */
  int[] ranks(SweepProblem problem, byte[] choices, int at) {
    ChainStops stops = problem.stops();
    Ends ends = problem.ends();
    int[] ranks = new int[stops.count()];
    SweepProgram program = stops.program;
    int count = listThrough(program.stepCount(), choices, at);
    nodes = program.junctionCount;
    walk.reset(nodes + 2, 2 * (count + stops.cellCount()) + END_EDGES);
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      int choice = choices[at + stops.step(cell)];
      choices[at + stops.step(cell)] = Choice.NEITHER;
      if (ends != null && Choice.ends(choice) > 0) {
        addWithEnds(stops, cell, choice, ends);
      } else {
        add(stops, cell, choice);
      }
    }
    for (int i = 0; i < count; i++) {
      int step = through[i];
      for (int times = choices[at + step] - Choice.BOTH; times > 0; times--) {
        walk.add(program.tails[step], program.heads[step], 0, 0);
      }
    }
    walk.walk(ends == null ? walk.anyNode() : origin, ranks);
    return ends != null && ends.start() == Ends.FREE ? reversed(ranks) : ranks;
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

  /** Lists, without a branch, the steps whose choice is once or twice, among a few with ends. */
  private int listThrough(int steps, byte[] choices, int at) {
    through = through.length < steps ? new int[steps] : through;
    int count = 0;
    for (int step = 0; step < steps; step++) {
      through[count] = step;
      count += choices[at + step] >> 2 & 1;
    }
    return count;
  }

  private void add(ChainStops stops, int cell, int choice) {
    int tail = stops.program.tails[stops.step(cell)];
    int head = stops.program.heads[stops.step(cell)];
    int from = stops.first(cell);
    int to = stops.first(cell + 1);
    if (choice >= Choice.ONCE) {
      addThrough(tail, head, choice == Choice.ONCE, from, to);
    } else {
      int gap = choice == Choice.BOTH ? stops.widestGap(cell) : choice == Choice.TAIL ? to : from;
      addDip(tail, from, gap);
      addDip(head, to, gap);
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
        addDip(node, reached, gap);
        addDip(next, beyond, gap);
        gap = -1;
      } else {
        addThrough(node, next, isOnce, reached, beyond);
      }
      int first = ends.start() != Ends.FREE ? ends.start() : ends.end();
      if (isEnd && (rank == first || first == Ends.FREE)) {
        origin = next;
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

  private void addDip(int node, int nearest, int farthest) {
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
