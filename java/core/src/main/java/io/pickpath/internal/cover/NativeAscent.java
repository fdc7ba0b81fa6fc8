package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.NativeDeadline;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.natives.NativeStatus;
import java.util.Arrays;

/** Binds the twin of {@link JavaAscent} in the native library; cover/batch.h has the layout. */
final class NativeAscent {
  static {
    NativeLibrary.bind(NativeAscent.class);
  }

  private NativeAscent() {}

  static boolean run(AscentBatch batch, Budget budget) {
    Prizes prizes = batch.prizes;
    int arcs = batch.arcs.length / 2;
    int options = batch.options.length / AscentBatch.OPTION_SIZE;
    int[] header = {
      batch.laneCount,
      batch.passes,
      batch.limit,
      batch.target,
      batch.highestPrice,
      batch.stride,
      batch.prices.length / AscentBatch.LANES,
      prizes.parents.length,
      prizes.shares.length,
      batch.optionEnds.length,
      options,
      batch.arcEnds.length,
      arcs,
      batch.handling.length > 0 ? 1 : 0
    };
    int[] words =
        joined(
            header,
            prizes.parents,
            prizes.shareEnds,
            prizes.rows,
            prizes.shares,
            batch.optionEnds,
            batch.options,
            batch.arcEnds,
            batch.arcs,
            batch.handling,
            batch.bounds,
            batch.prices);
    int pricesEnd = batch.bounds.length + batch.prices.length;
    int[] found = new int[pricesEnd + arcs + (1 + AscentBatch.LANES) * options];
    int status =
        NativeStatus.check(
            NativeDeadline.call(
                budget.remainingNanos(),
                deadline -> pp_cover_ascend(words, words.length, deadline, found, found.length)));
    System.arraycopy(found, 0, batch.bounds, 0, batch.bounds.length);
    batch.prices = Arrays.copyOfRange(found, batch.bounds.length, pricesEnd);
    batch.arcLanes = Arrays.copyOfRange(found, pricesEnd, pricesEnd + arcs);
    batch.optionLanes = Arrays.copyOfRange(found, pricesEnd + arcs, pricesEnd + arcs + options);
    batch.weights = Arrays.copyOfRange(found, pricesEnd + arcs + options, found.length);
    return status == 0;
  }

  private static int[] joined(int[]... parts) {
    int size = 0;
    for (int[] part : parts) {
      size += part.length;
    }
    int[] words = new int[size];
    size = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, words, size, part.length);
      size += part.length;
    }
    return words;
  }

  private static native int pp_cover_ascend(
      int[] words, int wordCount, long deadline, int[] found, int foundCount);
}
