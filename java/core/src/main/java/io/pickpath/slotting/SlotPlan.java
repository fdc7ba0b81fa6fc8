package io.pickpath.slotting;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which items to move, and what that saves. Costs and savings are in seconds where the layout has
 * times, and otherwise lengths. Immutable.
 */
public final class SlotPlan {
  private final List<Group> groups;
  private final Comparison onHistory;
  private final @Nullable Comparison heldOut;
  private final List<String> itemsWithoutSlot;
  private final List<String> warnings;
  private final List<Slot> slotsAfter;
  private final Map<String, Integer> linesBySlot;

  SlotPlan(
      List<Group> groups,
      Comparison onHistory,
      @Nullable Comparison heldOut,
      List<String> itemsWithoutSlot,
      List<String> warnings,
      List<Slot> slotsAfter,
      Map<String, Integer> linesBySlot) {
    this.slotsAfter = List.copyOf(slotsAfter);
    this.linesBySlot = Collections.unmodifiableMap(linesBySlot);
    this.groups = List.copyOf(groups);
    this.onHistory = onHistory;
    this.heldOut = heldOut;
    this.itemsWithoutSlot = List.copyOf(itemsWithoutSlot);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * The moves in groups, the one that saves most for each of its moves first. The crew can stop
   * after any. There are none if nothing is worth moving.
   */
  public List<Group> groups() {
    return groups;
  }

  /** The moves of all groups, in their order. An item moves at most once. */
  public List<Move> moves() {
    return groups.stream().flatMap(group -> group.moves.stream()).toList();
  }

  /** These moves on the lists that they were made for. Later lists will save less. */
  public Comparison onHistory() {
    return onHistory;
  }

  /**
   * The saving to expect: a plan that was made without the history's last lists, walked on those.
   * Empty if none were held out.
   */
  public Optional<Comparison> heldOut() {
    return Optional.ofNullable(heldOut);
  }

  /** The slots once all moves are made, in the order given. */
  public List<Slot> slotsAfter() {
    return slotsAfter;
  }

  /** How many lines of the history each slot serves today, for those that serve any. */
  public Map<String, Integer> linesBySlot() {
    return linesBySlot;
  }

  /** The history's items that have no slot, as they first appear. Their lines are left out. */
  public List<String> itemsWithoutSlot() {
    return itemsWithoutSlot;
  }

  /** A sentence for each thing in the input that was left out, or taken in a particular way. */
  public List<String> warnings() {
    return warnings;
  }

  /** One item's way from its slot to another. */
  public static final class Move {
    private final String item;
    private final String from;
    private final String to;

    Move(String item, String from, String to) {
      this.item = item;
      this.from = from;
      this.to = to;
    }

    /** As the slots name it. */
    public String item() {
      return item;
    }

    /** The location that it leaves. */
    public String from() {
      return from;
    }

    /** The location that it gets. */
    public String to() {
      return to;
    }

    @Override
    public String toString() {
      return item + ": " + from + " to " + to;
    }
  }

  /** Moves after which every item has a slot again. */
  public static final class Group {
    private final List<Move> moves;
    private final boolean isCycle;
    private final double saving;

    Group(List<Move> moves, boolean isCycle, double saving) {
      this.moves = List.copyOf(moves);
      this.isCycle = isCycle;
      this.saving = saving;
    }

    /** Each goes to the slot that the one before it has left. */
    public List<Move> moves() {
      return moves;
    }

    /** Whether the last move's item must be set aside first, to free the first move's slot. */
    public boolean setsLastAside() {
      return isCycle;
    }

    /** On the history, once the groups before it are made. */
    public double saving() {
      return saving;
    }
  }

  /** What the best routes of some lists cost in all, with today's slots and with two plans. */
  public static final class Comparison {
    private final int lists;
    private final double[] costs;
    private final double[] lengths;
    private final List<Double> savings;

    Comparison(int lists, double[] costs, double[] lengths, List<Double> savings) {
      this.lists = lists;
      this.costs = costs;
      this.lengths = lengths;
      this.savings = List.copyOf(savings);
    }

    /** How many lists were walked. */
    public int lists() {
      return lists;
    }

    /** With today's slots. */
    public double before() {
      return costs[0];
    }

    /** With the plan. */
    public double after() {
      return costs[1];
    }

    /** With as many moves allowed to put the most picked items nearest to the start. */
    public double byFrequency() {
      return costs[2];
    }

    /** The length of the routes that cost {@link #before}. */
    public double lengthBefore() {
      return lengths[0];
    }

    /** The length of the routes that cost {@link #after}. */
    public double lengthAfter() {
      return lengths[1];
    }

    /**
     * At index n, what the plan's complete groups among its first n moves save on these lists. It
     * shows where to stop.
     */
    public List<Double> savingByMoves() {
      return savings;
    }
  }
}
