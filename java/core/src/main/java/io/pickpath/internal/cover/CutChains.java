package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.sweep.Choice;
import io.pickpath.internal.sweep.Choices;
import io.pickpath.internal.sweep.FloorProgram;
import io.pickpath.internal.sweep.SweepProgram;
import io.pickpath.internal.sweep.Traffic;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The floor's chains in the order of the sweep, cut where a list starts or ends and where its
 * closures do. A route then begins and ends at junctions, and a chain is open or closed as a whole.
 * Thread-safe; a floor keeps the latest for the next list with the same starts and ends.
 */
final class CutChains {
  static final int MOST_ARCS = 3_000_000;

  private static final int WORK_PER_ARC = 60;
  private static final double OPEN_ENDS_FACTOR = 4;

  /** What each further open junction multiplies the states by, if flows count modulo 2 or 4. */
  private static final double GROWTH_OF_PARITY = 4.7;

  private static final double GROWTH_OF_FLOWS = 6.5;

  /** The larger modulus pays from this share of one-way walkways on, and up to so many arcs. */
  private static final double SHARE_FOR_FLOWS = 0.2;

  private static final int MOST_ARCS_FOR_FLOWS = 300_000;

  private record Cut(int step, long offset) {}

  private static final class Latest {
    /** Soft, since the graph of a wide floor takes tens of megabytes. */
    volatile SoftReference<@Nullable CutChains> chains = new SoftReference<>(null);
  }

  final int[] tail;
  final int[] head;
  final long[] length;
  final boolean[] isClosed;
  final Traffic[] traffic;
  final int junctions;

  /** Whether a chain is the first to meet its tail, or its head. */
  final boolean[] opensTail;

  final boolean[] opensHead;

  /** The junction of each start and end; none if it is anywhere. */
  final int[] starts;

  final int[] ends;

  /** For each chain, about how far its middle is from the nearest start or end. */
  final double[] remoteness;

  final Choices choices;

  /**
   * The choices that a cheapest walk may need. It begins and ends at visits that it passes once.
   */
  final Choice[] useful;

  final double estimatedArcs;

  private final Terminals terminals;
  private final FloorProgram floor;
  private volatile @Nullable StateGraph graph;

  /** For each of the floor's steps its first chain here, and for each chain where it begins. */
  private final int[] firstChain;

  private final long[] origin;

  private CutChains(Terminals terminals, FloorProgram floor, List<Cut> cuts, ClosedSpans closed) {
    this.terminals = terminals;
    this.floor = floor;
    SweepProgram program = floor.program();
    int count = program.stepCount() + cuts.size();
    tail = new int[count];
    head = new int[count];
    length = new long[count];
    origin = new long[count];
    isClosed = new boolean[count];
    traffic = new Traffic[count];
    firstChain = new int[program.stepCount() + 1];
    junctions = program.junctionCount() + cuts.size();
    int chain = 0;
    int cut = 0;
    for (int step = 0; step < program.stepCount(); step++) {
      tail[chain] = program.tail(step);
      for (; cut < cuts.size() && cuts.get(cut).step() == step; cut++) {
        length[chain] = cuts.get(cut).offset() - origin[chain];
        head[chain++] = program.junctionCount() + cut;
        tail[chain] = program.junctionCount() + cut;
        origin[chain] = cuts.get(cut).offset();
      }
      length[chain] = program.length(step) - origin[chain];
      head[chain++] = program.head(step);
      firstChain[step + 1] = chain;
      Arrays.fill(traffic, firstChain[step], chain, program.traffic(step));
    }
    for (int span = 0; span < closed.count(); span++) {
      int step = closed.chain(span);
      for (int own = firstChain[step]; own < firstChain[step + 1]; own++) {
        isClosed[own] |= origin[own] >= closed.from(span) && origin[own] < closed.to(span);
      }
    }
    starts = junctionsOf(terminals.starts);
    ends = junctionsOf(terminals.ends);
    remoteness = findRemoteness();
    opensTail = new boolean[count];
    opensHead = new boolean[count];
    boolean[] isOpen = new boolean[junctions];
    for (chain = 0; chain < count; chain++) {
      opensTail[chain] = !isOpen[tail[chain]];
      isOpen[tail[chain]] = true;
      opensHead[chain] = !isOpen[head[chain]];
      isOpen[head[chain]] = true;
    }
    boolean countsFlows =
        oneWayLength() > SHARE_FOR_FLOWS * Arrays.stream(length).sum()
            && estimateArcs(GROWTH_OF_FLOWS) <= MOST_ARCS_FOR_FLOWS;
    choices = Choices.modulo(countsFlows ? 4 : 2);
    estimatedArcs = estimateArcs(countsFlows ? GROWTH_OF_FLOWS : GROWTH_OF_PARITY);
    int freeEnds = (starts.length == 0 ? 1 : 0) + (ends.length == 0 ? 1 : 0);
    useful =
        IntStream.rangeClosed(0, freeEnds)
            .boxed()
            .flatMap(placed -> choices.placing(placed).stream())
            .filter(choice -> Integer.bitCount(choice.endSides()) == choice.ends())
            .toArray(Choice[]::new);
  }

  /** Null if the sweep does not apply, or a start or end lies on no walkway. */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable CutChains of(Terminals terminals) {
    if (terminals.floor != terminals.floor.withoutClosures()) {
      return cut(terminals);
    }
    Latest latest = terminals.floor.keep(Latest.class, new Latest());
    CutChains known = latest.chains.get();
    if (known == null
        || !Arrays.equals(known.terminals.starts, terminals.starts)
        || !Arrays.equals(known.terminals.ends, terminals.ends)) {
      known = cut(terminals);
      latest.chains = new SoftReference<>(known);
    }
    return known;
  }

  int count() {
    return length.length;
  }

  /** The label of the arcs that make one of the {@link #useful} choices for a chain. */
  int label(int chain, int choice) {
    return chain * useful.length + choice;
  }

  /** The label of the arcs that decide nothing. */
  int plainLabel() {
    return count() * useful.length;
  }

  int startLabel(int start) {
    return plainLabel() + 1 + start;
  }

  int endLabel(int end) {
    return startLabel(starts.length) + end;
  }

  int labelCount() {
    return endLabel(ends.length);
  }

  /** Null if it is too large or the time runs out. The work is spent even if the graph is known. */
  @Nullable StateGraph graph(Budget budget) {
    StateGraph known = graph;
    if (known == null) {
      known = StateGraphBuilder.build(this, MOST_ARCS, budget);
      graph = known;
    }
    budget.spend((long) WORK_PER_ARC * (known == null ? MOST_ARCS : known.arcs()));
    return known;
  }

  private long oneWayLength() {
    return IntStream.range(0, count())
        .filter(c -> traffic[c] != Traffic.TWO_WAY)
        .mapToLong(c -> length[c])
        .sum();
  }

  private double estimateArcs(double growth) {
    int[] left = new int[junctions];
    for (int chain = 0; chain < count(); chain++) {
      left[tail[chain]]++;
      left[head[chain]]++;
    }
    double arcs = 0;
    for (int chain = 0, width = 0; chain < count(); chain++) {
      arcs += StrictMath.pow(growth, width);
      width += (opensTail[chain] ? 1 : 0) - (--left[tail[chain]] == 0 ? 1 : 0);
      width += (opensHead[chain] ? 1 : 0) - (--left[head[chain]] == 0 ? 1 : 0);
    }
    return starts.length == 1 && ends.length == 1 ? arcs : OPEN_ENDS_FACTOR * arcs;
  }

  private static @Nullable CutChains cut(Terminals terminals) {
    FloorProgram floor = FloorProgram.of(terminals.floor);
    ClosedSpans closed = floor == null ? ClosedSpans.NONE : floor.closedSpans(terminals.floor);
    if (floor == null || closed.hasPoint()) {
      return null;
    }
    long[] places =
        LongStream.concat(Arrays.stream(terminals.starts), Arrays.stream(terminals.ends))
            .filter(place -> place != Request.ANYWHERE)
            .toArray();
    int[] steps = new int[places.length];
    long[] offsets = new long[places.length];
    floor.locate(places, steps, offsets);
    Set<Cut> cuts =
        new TreeSet<>(Comparator.comparingInt(Cut::step).thenComparingLong(Cut::offset));
    for (int i = 0; i < places.length; i++) {
      if (steps[i] == ChainMap.NONE || isInside(closed, steps[i], offsets[i])) {
        return null;
      }
      cuts.add(new Cut(steps[i], offsets[i]));
    }
    for (int span = 0; span < closed.count(); span++) {
      cuts.add(new Cut(closed.chain(span), closed.from(span)));
      cuts.add(new Cut(closed.chain(span), closed.to(span)));
    }
    List<Cut> inside =
        cuts.stream()
            .filter(cut -> cut.offset() > 0 && cut.offset() < floor.program().length(cut.step()))
            .toList();
    return new CutChains(terminals, floor, inside, closed);
  }

  private static boolean isInside(ClosedSpans closed, int step, long offset) {
    for (int span = 0; span < closed.count(); span++) {
      if (closed.chain(span) == step && closed.from(span) < offset && offset < closed.to(span)) {
        return true;
      }
    }
    return false;
  }

  /** Writes each place's chain and offset; false if one lies on no open walkway. */
  boolean locate(long[] places, int[] chains, long[] offsets) {
    floor.locate(places, chains, offsets);
    for (int i = 0; i < places.length; i++) {
      if (chains[i] == ChainMap.NONE) {
        return false;
      }
      int last = firstChain[chains[i] + 1] - 1;
      int chain = firstChain[chains[i]];
      while (chain < last && origin[chain + 1] <= offsets[i]) {
        chain++;
      }
      chains[i] = chain;
      offsets[i] -= origin[chain];
      if (isClosed[chain] && offsets[i] > 0 && offsets[i] < length[chain]) {
        return false;
      }
    }
    return true;
  }

  private double[] findRemoteness() {
    double[] reached = new double[junctions];
    Arrays.fill(reached, starts.length + ends.length == 0 ? 0 : (double) VisitLegs.BARRED);
    IntStream.concat(Arrays.stream(starts), Arrays.stream(ends)).forEach(at -> reached[at] = 0);
    // In the sweep's order, a few passes to and fro come close enough.
    for (int pass = 0; pass < 4; pass++) {
      for (int i = 0; i < length.length; i++) {
        int chain = pass % 2 == 0 ? i : length.length - 1 - i;
        double across = Math.min(reached[tail[chain]], reached[head[chain]]) + length[chain];
        reached[tail[chain]] = Math.min(reached[tail[chain]], across);
        reached[head[chain]] = Math.min(reached[head[chain]], across);
      }
    }
    double[] middles = new double[length.length];
    Arrays.setAll(middles, c -> (reached[tail[c]] + reached[head[c]] + length[c]) / 2);
    return middles;
  }

  /** Those of the starts or of the ends; none for anywhere. */
  private int[] junctionsOf(long[] side) {
    long[] places = side[0] == Request.ANYWHERE ? new long[0] : side;
    int[] found = new int[places.length];
    long[] offsets = new long[places.length];
    locate(places, found, offsets);
    Arrays.setAll(found, i -> offsets[i] == 0 ? tail[found[i]] : head[found[i]]);
    return found;
  }
}
