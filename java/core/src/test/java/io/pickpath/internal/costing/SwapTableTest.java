package io.pickpath.internal.costing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SwapTableTest {
  @Test
  void aTradeCostsTheBitsOfBothNewCarts() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      int words = Footprints.BLOCK * random.nextInt(1, 4);
      long[] bits = new long[12 * words];
      Arrays.setAll(bits, at -> random.nextLong() & Long.reverse(random.nextLong()));
      Footprints footprints = new Footprints(words, bits, 1, new long[12]);
      int[] giver = IntStream.range(0, random.nextInt(2, 7)).toArray();
      int[] taker = IntStream.range(6, random.nextInt(6, 13)).toArray();
      int lifted = random.nextInt(1, 3);

      SwapTable swaps = new SwapTable(footprints, 2);
      swaps.replace(1, giver);
      swaps.replace(0, giver);
      swaps.replace(1, taker);
      swaps.lift(0, 0, lifted == 2 ? 1 : -1);
      int[] totals = swaps.offer(1);

      for (int back = 0; back <= taker.length; back++) {
        int returned = back == 0 ? -1 : taker[back - 1];
        BitSet[] carts = {new BitSet(), new BitSet()};
        for (int order : IntStream.concat(IntStream.of(giver), IntStream.of(taker)).toArray()) {
          boolean isOnGiver = order == returned || (order >= lifted && order < 6);
          carts[isOnGiver ? 0 : 1].or(
              BitSet.valueOf(Arrays.copyOfRange(bits, order * words, (order + 1) * words)));
        }
        assertEquals(carts[0].cardinality() + carts[1].cardinality(), totals[back], "seed " + seed);
        if (back == 0) {
          assertEquals(carts[1].cardinality(), swaps.cost(1) + swaps.addition(1));
        }
      }
    }
  }
}
