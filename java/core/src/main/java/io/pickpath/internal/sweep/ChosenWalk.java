package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * Joins the choices of a sweep into one walk. One instance serves many problems in turn.
 *
 * <p>On a two-way floor a chain that is walked twice is always a bridge: on a cycle, return trips
 * from both sides would serve as well, and the sweep takes the earlier of equal choices. With
 * one-way chains every pass is an edge of its own, and the edges need an {@link Orientation}.
 */
final class ChosenWalk {
  /** What the two ends of an open route add at most on a two-way floor. */
  private static final int END_EDGES = 9;

  private final EulerWalk walk = new EulerWalk();
  private @Nullable Orientation orientation;
  private int[] once = {};
  private int[] twice = {};
  private int[] trips = {};
  private int onceCount;
  private int twiceCount;
  private int nodes;

  /**
   * The positions of all stops in walking order: round from any stop for a closed tour, else from
   * the start to the end. Null if no walk makes these choices and obeys the one-way chains.
   *
   * @param chosen the kernel's choice for each step, from {@code at} on
   */
  int @Nullable [] positions(SweepProblem problem, byte[] chosen, int at) {
    ChainStops stops = problem.stops();
    int steps = problem.stepCount();
    if (once.length < steps) {
      once = new int[steps];
      twice = new int[steps];
      trips = new int[steps];
    }
    nodes = stops.program.junctionCount;
    if (stops.program.isTwoWay()) {
      orientation = null;
      walk.reset(nodes + 2, steps + stops.cellCount() + END_EDGES);
      addEnds(problem, chosen, at);
      addTwoWayTraversals(stops, chosen, at);
    } else {
      Orientation edges = orient(problem, chosen, at);
      if (edges == null) {
        return null;
      }
      walk.reset(nodes + 2, edges.edgeCount() + stops.cellCount() + 1);
      edges.addTo(walk);
      walk.join();
    }
    addReturnTrips(stops, chosen, at);
    return walk.walk(problem.isOpen(), stops.count());
  }

  /** Whether {@link #positions} would find a walk. */
  boolean exists(SweepProblem problem, byte[] chosen, int at) {
    nodes = problem.stops().program.junctionCount;
    return problem.stops().program.isTwoWay() || orient(problem, chosen, at) != null;
  }

  /** As {@link #positions}, for a walk that never leaves its chain. */
  static int[] inside(SweepProblem problem) {
    boolean descends = false;
    if (problem.ends() != null) {
      EndCosts costs = new EndCosts(problem.stops(), problem.choices());
      costs.compute(0, problem.ends());
      descends = costs.lowerRole[costs.inside] == Choice.END;
    }
    int[] positions = new int[problem.stops().count()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = descends ? positions.length - 1 - i : i;
    }
    return positions;
  }

  private void addTwoWayTraversals(ChainStops stops, byte[] chosen, int at) {
    SweepProgram program = stops.program;
    sort(chosen, at, program.stepCount());
    for (int i = 0; i < onceCount; i++) {
      int step = once[i];
      walk.add(
          program.tails[step], program.heads[step], stops.before(step), stops.before(step + 1));
    }
    walk.join();
    for (int i = 0; i < twiceCount; i++) {
      int step = twice[i];
      walk.addBridge(
          program.tails[step], program.heads[step], stops.before(step), stops.before(step + 1));
    }
  }

  /** Without a branch, since the choices cannot be predicted. */
  private void sort(byte[] chosen, int at, int steps) {
    int ones = 0;
    int twos = 0;
    for (int step = 0; step < steps; step++) {
      once[ones] = step;
      twice[twos] = step;
      ones += 1 << Choices.ONCE >> chosen[at + step] & 1;
      twos += 1 << Choices.TWICE >> chosen[at + step] & 1;
    }
    onceCount = ones;
    twiceCount = twos;
  }

  private @Nullable Orientation orient(SweepProblem problem, byte[] chosen, int at) {
    Orientation edges = orientation != null ? orientation : new Orientation();
    orientation = edges;
    edges.reset(nodes + 2);
    addEnds(problem, chosen, at);
    ChainStops stops = problem.stops();
    SweepProgram program = stops.program;
    Choices choices = problem.choices();
    for (int step = 0; step < program.stepCount(); step++) {
      int number = chosen[at + step];
      if (number > Choice.BOTH && choices.get(number).ends() == 0) {
        addStretch(
            choices,
            program.traffic(step),
            choices.get(number).tailFlow(),
            program.tails[step],
            program.heads[step],
            stops.before(step),
            stops.before(step + 1));
      }
    }
    return edges.balance() ? edges : null;
  }

  private void addReturnTrips(ChainStops stops, byte[] chosen, int at) {
    int count = 0;
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      trips[count] = cell;
      count += (chosen[at + stops.step(cell)] - Choice.BOTH - 1) >>> 31;
    }
    for (int i = 0; i < count; i++) {
      int cell = trips[i];
      int step = stops.step(cell);
      int from = stops.first(cell);
      int to = stops.first(cell + 1);
      int usesTail = -(chosen[at + step] & Choice.TAIL);
      int usesHead = -(chosen[at + step] & Choice.HEAD) >> 1;
      int gap =
          (stops.widestGap(cell) & usesTail & usesHead) | (to & ~usesHead) | (from & ~usesTail);
      walk.addReturnTrip(stops.program.tails[step], from, gap);
      walk.addReturnTrip(stops.program.heads[step], to, gap);
    }
  }

  /** A first edge from the route's end to its start makes the walk a closed one. */
  private void addEnds(SweepProblem problem, byte[] chosen, int at) {
    Ends ends = problem.ends();
    if (ends == null) {
      return;
    }
    ChainStops stops = problem.stops();
    EndCosts costs = new EndCosts(stops, problem.choices());
    boolean isFirst = true;
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      int number = chosen[at + stops.step(cell)];
      if (problem.choices().ends(number >> Choices.GROUP_BITS) > 0) {
        costs.compute(cell, ends);
        if (isFirst) {
          int startsHere = costs.lowerRole[number] == Choice.START ? 1 : 0;
          addEdge(nodes + startsHere, nodes + 1 - startsHere, 0, 0, 1, ends.free() == 2);
        }
        isFirst = false;
        addWithEnds(problem, cell, number, costs);
      }
    }
  }

  /** Gives each end a node, and adds the stretches between junctions and ends. */
  private void addWithEnds(SweepProblem problem, int cell, int number, EndCosts costs) {
    ChainStops stops = problem.stops();
    Choice choice = problem.choices().get(number);
    int gap = choice.isTraversal() ? -1 : costs.gap(number);
    int to = stops.first(cell + 1);
    int node = stops.program.tails[stops.step(cell)];
    int reached = stops.first(cell);
    long offset = 0;
    int flow = choice.tailFlow();
    for (int i = 0; i <= choice.ends(); i++) {
      boolean isEnd = i < choice.ends();
      int position = !isEnd ? to : i == 0 ? costs.lowerEnd[number] : costs.upperEnd[number];
      int next = isEnd ? nodes++ : stops.program.heads[stops.step(cell)];
      long nextOffset = isEnd ? stops.offset(position) : stops.length(cell);
      int beyond = position;
      while (beyond < to && stops.offset(beyond) == nextOffset) {
        beyond++;
      }
      if (gap >= 0 && gap <= position) {
        addLoop(node, reached, gap);
        addLoop(next, beyond, gap);
        gap = -1;
      } else if (nextOffset == offset && orientation != null) {
        addLink(problem.choices(), flow, node, next, reached, beyond);
      } else {
        addStretch(problem.choices(), stops.traffic(cell), flow, node, next, reached, beyond);
      }
      flow += i == 0 ? costs.lowerRole[number] : -costs.lowerRole[number];
      node = next;
      reached = beyond;
      offset = nextOffset;
    }
  }

  /** An edge for each pass. The last one takes the stops. */
  private void addStretch(
      Choices choices, Traffic traffic, int flow, int first, int second, int from, int to) {
    boolean isFree = traffic == Traffic.TWO_WAY;
    int direction = choices.direction(traffic, flow);
    for (int pass = choices.passes(traffic, flow); pass > 1; pass--) {
      addEdge(first, second, 0, 0, direction, isFree);
    }
    addEdge(first, second, from, to, direction, isFree);
  }

  /** A stretch of no length, which carries any flow of this parity in either direction. */
  private void addLink(Choices choices, int flow, int first, int second, int from, int to) {
    for (int pass = choices.modulus() + (flow & 1); pass > 1; pass--) {
      addEdge(first, second, 0, 0, 0, true);
    }
    addEdge(first, second, from, to, 0, true);
  }

  private void addLoop(int node, int nearest, int farthest) {
    if (nearest != farthest) {
      addEdge(node, node, nearest, farthest, 1, false);
    }
  }

  private void addEdge(int first, int second, int from, int to, int direction, boolean isFree) {
    if (orientation == null) {
      walk.add(first, second, from, to);
    } else {
      orientation.add(first, second, from, to, direction, isFree);
    }
  }
}
