package io.pickpath.internal.stock;

import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.sweep.FloorProgram;
import io.pickpath.internal.sweep.SweepProgram;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The floor's chains in the order of the sweep, cut where a list starts or ends and where its
 * closures do. A route then begins and ends at junctions, and a chain is open or closed as a whole.
 */
final class CutChains {
  private record Cut(int step, long offset) {}

  final int[] tail;
  final int[] head;
  final long[] length;
  final boolean[] isClosed;
  final int junctions;

  private final FloorProgram floor;

  /** For each of the floor's steps its first chain here, and for each chain where it begins. */
  private final int[] firstChain;

  private final long[] origin;

  private CutChains(FloorProgram floor, List<Cut> cuts, ClosedSpans closed) {
    this.floor = floor;
    SweepProgram program = floor.program();
    int count = program.stepCount() + cuts.size();
    tail = new int[count];
    head = new int[count];
    length = new long[count];
    origin = new long[count];
    isClosed = new boolean[count];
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
    }
    for (int span = 0; span < closed.count(); span++) {
      int step = closed.chain(span);
      for (int own = firstChain[step]; own < firstChain[step + 1]; own++) {
        isClosed[own] |= origin[own] >= closed.from(span) && origin[own] < closed.to(span);
      }
    }
  }

  /** Null if the sweep does not apply, or a start or end lies on no walkway. */
  static @Nullable CutChains of(Terminals terminals) {
    FloorProgram floor = terminals.floor.isSymmetric() ? FloorProgram.of(terminals.floor) : null;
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
    Set<Cut> cuts = new LinkedHashSet<>();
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
            .sorted(Comparator.comparingInt(Cut::step).thenComparingLong(Cut::offset))
            .toList();
    return new CutChains(floor, inside, closed);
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

  /** About the walk to each chain's middle from the nearest of some junctions, if there are any. */
  double[] remoteness(int[] starts, int[] ends) {
    double[] reached = new double[junctions];
    Arrays.fill(reached, starts.length + ends.length == 0 ? 0 : StateGraph.BARRED);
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
  int[] junctionsOf(long[] terminals) {
    long[] places = terminals[0] == Request.ANYWHERE ? new long[0] : terminals;
    int[] found = new int[places.length];
    long[] offsets = new long[places.length];
    locate(places, found, offsets);
    Arrays.setAll(found, i -> offsets[i] == 0 ? tail[found[i]] : head[found[i]]);
    return found;
  }
}
