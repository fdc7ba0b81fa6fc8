package io.pickpath.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlinesTest {
  @Test
  void aTradeCostsTheBitsOfBothNewCarts() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      int words = Footprints.BLOCK * random.nextInt(1, 4);
      long[] bits = new long[12 * words];
      Arrays.setAll(bits, at -> random.nextLong() & Long.reverse(random.nextLong()));
      Footprints footprints = new Footprints(words, bits, 1);
      int[] giver = IntStream.range(0, random.nextInt(2, 7)).toArray();
      int[] taker = IntStream.range(6, random.nextInt(6, 13)).toArray();
      int parcel = random.nextInt(1, 3);

      Outlines outlines = new Outlines(footprints, 2);
      outlines.replace(1, giver);
      outlines.replace(0, giver);
      outlines.replace(1, taker);
      outlines.lift(0, 0, parcel == 2 ? 1 : -1);
      int[] totals = outlines.offer(1);

      for (int back = 0; back <= taker.length; back++) {
        int returned = back == 0 ? -1 : taker[back - 1];
        BitSet[] carts = {new BitSet(), new BitSet()};
        for (int order : IntStream.concat(IntStream.of(giver), IntStream.of(taker)).toArray()) {
          boolean isOnGiver = order == returned || (order >= parcel && order < 6);
          carts[isOnGiver ? 0 : 1].or(
              BitSet.valueOf(Arrays.copyOfRange(bits, order * words, (order + 1) * words)));
        }
        assertEquals(carts[0].cardinality() + carts[1].cardinality(), totals[back], "seed " + seed);
        if (back == 0) {
          assertEquals(carts[1].cardinality(), outlines.cost(1) + outlines.addition(1));
        }
      }
    }
  }
}
