package io.pickpath.internal.cover;

import io.pickpath.internal.sweep.Choice;
import io.pickpath.internal.sweep.Traffic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a walk can do in each chain: the sweep's choices, with every depth that their
 * return trips may have. An option passes all visits of its chain but those in its gap. Options
 * stand in the order of their labels, and each label past the chains' has one that costs nothing.
 */
final class ChainOptions {
  /** In an option's shape, beside {@link Choice#TAIL} and {@link Choice#HEAD}. */
  static final int TRAVERSAL = 4;

  /**
   * The gap is the positions from {@code gapFrom} up to {@code gapTo}; trips are of {@link Prizes}.
   */
  record Option(
      int label, int shape, long cost, int gapFrom, int gapTo, int tailTrip, int headTrip) {
    boolean passes(int at) {
      return at < gapFrom || at >= gapTo;
    }
  }

  final Option[] all;

  /** The options of chain c are {@code first[c]} up to {@code first[c + 1]}. */
  final int[] first;

  private ChainOptions(Option[] all, int[] first) {
    this.all = all;
    this.first = first;
  }

  /** Null if there are too many; they grow with the square of the visits in a chain. */
  static @Nullable ChainOptions of(CoverProblem problem, ChainView view, Prizes prizes, int most) {
    CutChains chains = view.chains;
    List<Option> options = new ArrayList<>();
    int[] first = new int[chains.count() + 1];
    for (int chain = 0; chain < chains.count(); chain++) {
      Lister lister = new Lister(problem, view, prizes, chain);
      if (options.size() + (long) lister.fromTail.size() * lister.fromHead.size() / 2 > most) {
        return null;
      }
      for (int number = 0; number < chains.useful.length; number++) {
        lister.add(chains.label(chain, number), chains.useful[number], options);
      }
      first[chain + 1] = options.size();
    }
    for (int label = chains.plainLabel(); label < chains.labelCount(); label++) {
      options.add(new Option(label, 0, 0, 0, 0, 0, 0));
    }
    return new ChainOptions(options.toArray(new Option[0]), first);
  }

  /** Lists the options of one chain. */
  private static final class Lister {
    /** A trip that is worth making, and where the gap begins or ends after it. */
    private record Trip(int number, int border, long depth) {}

    private final CutChains chains;
    private final Prizes prizes;
    private final int chain;
    private final int from;
    private final int to;
    private final List<Trip> fromTail = new ArrayList<>();
    private final List<Trip> fromHead = new ArrayList<>();

    /** By position within the chain: how many required visits lie before it. */
    private final int[] requiredBefore;

    Lister(CoverProblem problem, ChainView view, Prizes prizes, int chain) {
      this.prizes = prizes;
      this.chain = chain;
      chains = view.chains;
      from = view.first[chain];
      to = view.first[chain + 1];
      requiredBefore = new int[to - from + 1];
      fromTail.add(new Trip(0, from, 0));
      fromHead.add(new Trip(0, to, 0));
      for (int at = from, back = to - 1; at < to; at++, back--) {
        requiredBefore[at - from + 1] =
            requiredBefore[at - from] + (problem.required[view.visitAt[at]] ? 1 : 0);
        extend(fromTail, new Trip(prizes.fromTail(at), at + 1, view.offsetAt[at]));
        long depth = chains.length[chain] - view.offsetAt[back];
        extend(fromHead, new Trip(prizes.fromHead(back), back, depth));
      }
    }

    /** A trip passes all visits at its depth. */
    private void extend(List<Trip> trips, Trip trip) {
      if (trips.get(trips.size() - 1).depth() == trip.depth() && chains.length[chain] > 0) {
        trips.set(trips.size() - 1, trip);
      } else if (prizes.isUseful[trip.number()]) {
        trips.add(trip);
      }
    }

    void add(int label, Choice choice, List<Option> options) {
      if (choice.isTraversal()) {
        long passes = chains.choices.passes(chains.traffic[chain], choice.tailFlow());
        int trip = to > from ? prizes.fromTail(to - 1) : 0;
        if (!chains.isClosed[chain]) {
          options.add(
              new Option(
                  label, Choice.BOTH | TRAVERSAL, passes * chains.length[chain], to, to, trip, 0));
        }
        return;
      }
      List<Trip> heads = trips(choice, Choice.HEAD);
      for (Trip tail : trips(choice, Choice.TAIL)) {
        for (Trip head : heads) {
          if (tail.border() <= head.border()
              && requiredBefore[tail.border() - from] == requiredBefore[head.border() - from]) {
            long cost =
                times(choice, Choice.TAIL) * tail.depth()
                    + times(choice, Choice.HEAD) * head.depth();
            options.add(
                new Option(
                    label,
                    choice.used(),
                    cost,
                    tail.border(),
                    head.border(),
                    tail.number(),
                    head.number()));
          }
        }
      }
    }

    /** A trip that holds an end of the route is walked one way only. */
    private static int times(Choice choice, int side) {
      return (choice.endSides() & side) != 0 ? 1 : 2;
    }

    private List<Trip> trips(Choice choice, int side) {
      if ((choice.used() & side) == 0) {
        return List.of(new Trip(0, side == Choice.TAIL ? from : to, 0));
      }
      Traffic traffic = chains.traffic[chain];
      int flow = side == Choice.TAIL ? choice.tailFlow() : choice.headFlow();
      boolean holdsAnEnd = times(choice, side) == 1;
      boolean canEnter =
          !chains.isClosed[chain]
              && (holdsAnEnd
                  ? chains.choices.passes(traffic, flow) == 1
                  : traffic == Traffic.TWO_WAY);
      List<Trip> trips = new ArrayList<>();
      for (Trip trip : side == Choice.TAIL ? fromTail : fromHead) {
        if ((canEnter || trip.depth() == 0) && !(holdsAnEnd && trip.number() == 0)) {
          trips.add(trip);
        }
      }
      return trips;
    }
  }
}
