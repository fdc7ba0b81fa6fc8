package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choice.BOTH;
import static io.pickpath.internal.sweep.Choice.END;
import static io.pickpath.internal.sweep.Choice.HEAD;
import static io.pickpath.internal.sweep.Choice.START;
import static io.pickpath.internal.sweep.Choice.TAIL;

import java.util.ArrayList;
import java.util.List;

/**
 * Every {@link Choice} for a chain, numbered, when flows are counted modulo a power of two.
 * Immutable.
 *
 * <p>A walk leaves each junction as often as it arrives. On a two-way floor it is enough to check
 * that modulo 2, since even degrees can always be oriented. With one-way chains any modulus gives a
 * lower bound, which tightens as the modulus doubles, and is the optimum if its walk can be
 * oriented.
 *
 * <p>Choices stand in groups of {@link #GROUP}, which the kernels hold in one vector. The choices
 * of a group place the same number of ends, and groups with fewer ends come first.
 */
public final class Choices {
  /** The cost of what cannot be done. Two of them add up without overflow. */
  public static final long NEVER = 1L << 61;

  public static final int MAX_MODULUS = 16;

  static final int MAX_GROUPS = 13;
  static final int GROUP_BITS = 3;
  static final int GROUP = 1 << GROUP_BITS;

  /** The last position in each group, which is no choice and always costs {@link #NEVER}. */
  static final int NONE = GROUP - 1;

  /** The traversals without an end for the modulus 2. */
  static final int ONCE = 4;

  static final int TWICE = 5;

  /** Enough for a two-way floor. */
  public static final Choices PARITY = new Choices(2);

  private final int modulus;
  private final Frontier frontier;
  private final List<List<Choice>> groups = new ArrayList<>();

  private final Choice[] numbered = new Choice[MAX_GROUPS * GROUP];

  /** By number of ends, and one more: the first group that places so many. */
  private final int[] firstGroups = new int[4];

  /** By {@link #kind} and then the flow at the tail. */
  private final int[] traversals;

  /** By {@link #kind}, then the sides that hold an end, then the junctions that are used. */
  private final int[] returnTrips = new int[5 * 16];

  private static final class Larger {
    static final List<Choices> ALL = List.of(new Choices(4), new Choices(8), new Choices(16));
  }

  private Choices(int modulus) {
    this.modulus = modulus;
    frontier = new Frontier(modulus);
    traversals = new int[5 * modulus];
    for (int ends = 0; ends <= 2; ends++) {
      groups.add(new ArrayList<>());
      if (ends == 0) {
        for (int used = Choice.NEITHER; used <= BOTH; used++) {
          add(new Choice(false, used, 0, 0, 0, 0));
        }
        addTraversals(0, START, 0);
      } else {
        addWithEnds(ends, START);
        addWithEnds(ends, END);
      }
      firstGroups[ends + 1] = groups.size();
    }
  }

  /** For a modulus of 2, 4, 8 or 16. */
  public static Choices modulo(int modulus) {
    return modulus == 2 ? PARITY : Larger.ALL.get(Integer.numberOfTrailingZeros(modulus) - 2);
  }

  public int modulus() {
    return modulus;
  }

  /** The states that these choices lead through. */
  public Frontier frontier() {
    return frontier;
  }

  /** The choices that place so many ends, in the order of their numbers. */
  public List<Choice> placing(int ends) {
    return groups.subList(firstGroups[ends], firstGroups[ends + 1]).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The fewest passes, at least one, that give a stretch this flow. */
  public int passes(Traffic traffic, int flow) {
    int forward = ((flow - 1) & (modulus - 1)) + 1;
    int backward = ((-flow - 1) & (modulus - 1)) + 1;
    if (traffic == Traffic.TWO_WAY) {
      return forward == modulus ? 2 : Math.min(forward, backward);
    }
    return traffic == Traffic.FORWARD ? forward : backward;
  }

  /** The flow nearest to zero that has this remainder. */
  int signed(int flow) {
    return ((flow + modulus / 2) & (modulus - 1)) - modulus / 2;
  }

  /** Positive if all those passes lead forward, negative if backward, and 0 if that is open. */
  int direction(Traffic traffic, int flow) {
    if (traffic == Traffic.TWO_WAY) {
      return passes(Traffic.BACKWARD, flow) - passes(Traffic.FORWARD, flow);
    }
    return traffic == Traffic.FORWARD ? 1 : -1;
  }

  /** Writes, each at its number, the costs of the traversals that place no end. */
  void writeTraversals(Traffic traffic, long length, long[] costs, int at) {
    for (int flow = 0; flow < modulus; flow++) {
      costs[at + traversals[flow]] = length == NEVER ? NEVER : length * passes(traffic, flow);
    }
  }

  /** The groups that a closed tour needs, or an open route. */
  int groupCount(boolean isOpen) {
    return firstGroups[isOpen ? 3 : 1];
  }

  /** The groups that place at most so many ends. */
  int groupsUpTo(int ends) {
    return firstGroups[ends + 1];
  }

  /** How many ends the choices of a group place. */
  int ends(int group) {
    return group < firstGroups[1] ? 0 : group < firstGroups[2] ? 1 : 2;
  }

  int size(int group) {
    return groups.get(group).size();
  }

  Choice get(int number) {
    return numbered[number];
  }

  /**
   * The number of a traversal.
   *
   * @param role {@link Choice#START} or {@link Choice#END}: what the end nearest to the tail is
   */
  int traversal(int ends, int role, int tailFlow) {
    return traversals[kind(ends, role) * modulus + (tailFlow & (modulus - 1))];
  }

  /** The number of a choice of return trips, with a role as for {@link #traversal}. */
  int returnTrips(int ends, int role, int endSides, int used) {
    return returnTrips[kind(ends, role) * 16 + 4 * endSides + used];
  }

  private static int kind(int ends, int role) {
    return ends == 0 ? 0 : 2 * ends - (role == START ? 1 : 0);
  }

  private void addWithEnds(int ends, int role) {
    int rise = ends == 1 ? role : 0;
    addReturnTrips(ends, role, TAIL, TAIL, -rise, 0);
    addReturnTrips(ends, role, TAIL, BOTH, -rise, 0);
    addReturnTrips(ends, role, HEAD, HEAD, 0, rise);
    addReturnTrips(ends, role, HEAD, BOTH, 0, rise);
    if (ends == 2) {
      addReturnTrips(ends, role, BOTH, BOTH, -role, -role);
    }
    addTraversals(ends, role, rise);
  }

  private void addReturnTrips(int ends, int role, int sides, int used, int tailFlow, int headFlow) {
    int mask = modulus - 1;
    returnTrips[kind(ends, role) * 16 + 4 * sides + used] =
        add(new Choice(false, used, ends, sides, tailFlow & mask, headFlow & mask));
  }

  /** Fewer passes come first, so that they win ties: the flows 1, -1, 0, 2, -2 and so on. */
  private void addTraversals(int ends, int role, int rise) {
    for (int i = 0; i <= modulus; i++) {
      int flow =
          (i < 2 ? 1 - 2 * i : i == 2 ? 0 : i % 2 == 1 ? (i + 1) / 2 : -i / 2) & (modulus - 1);
      traversals[kind(ends, role) * modulus + flow] =
          add(new Choice(true, BOTH, ends, 0, flow, (flow + rise) & (modulus - 1)));
    }
  }

  /** Returns the choice's number. One that the modulus cannot tell from an earlier one is that. */
  private int add(Choice choice) {
    for (int group = firstGroups[choice.ends()]; group < groups.size(); group++) {
      for (int position = 0; position < size(group); position++) {
        if (isSame(groups.get(group).get(position), choice)) {
          return group * GROUP + position;
        }
      }
    }
    if (size(groups.size() - 1) == NONE) {
      groups.add(new ArrayList<>());
    }
    int last = groups.size() - 1;
    numbered[last * GROUP + size(last)] = choice;
    groups.get(last).add(choice);
    return last * GROUP + size(last) - 1;
  }

  /** A record's own {@code equals} is slow to link in a cold JVM. */
  private static boolean isSame(Choice a, Choice b) {
    return a.isTraversal() == b.isTraversal()
        && a.used() == b.used()
        && a.endSides() == b.endSides()
        && a.tailFlow() == b.tailFlow()
        && a.headFlow() == b.headFlow();
  }
}
