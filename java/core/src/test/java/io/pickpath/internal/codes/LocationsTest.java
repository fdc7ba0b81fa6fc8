package io.pickpath.internal.codes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pickpath.internal.names.CodeIndex;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocationsTest {
  /** The first two have one hash, so that many codes collide. */
  private static final String[] SYLLABLES = {"Aa", "BB", "7-", "x9"};

  @Test
  void findsAWholeListAsAMapDoesEvenWhereHashesCollide() {
    Random random = new Random(11);
    for (int size = 0; size < 300; size++) {
      CodeIndex index = new CodeIndex();
      Map<String, Long> reference = new HashMap<>();
      for (long place = 0; place < size; place++) {
        String code = code(random);
        index.putIfAbsent(code, place);
        reference.putIfAbsent(code, place);
      }
      String[] codes = Stream.generate(() -> code(random)).limit(size).toArray(String[]::new);
      assertArrayEquals(
          Arrays.stream(codes)
              .mapToLong(code -> reference.getOrDefault(code, CodeIndex.ABSENT))
              .toArray(),
          new Locations(null, index, new CodeIndex(), List.of()).findAll(codes));
    }
  }

  @Test
  void aWholeListIgnoresPaddingAndCaseButNotZeros() {
    CodeIndex index = new CodeIndex();
    index.putIfAbsent("A-07", 5);
    assertArrayEquals(
        new long[] {5, 5, CodeIndex.ABSENT, CodeIndex.ABSENT},
        new Locations(null, index, new CodeIndex(), List.of())
            .findAll(new String[] {"A-07", " a-07 ", "A-7", ""}));
  }

  private static String code(Random random) {
    StringBuilder code = new StringBuilder();
    random.ints(4, 0, SYLLABLES.length).forEach(syllable -> code.append(SYLLABLES[syllable]));
    return code.toString();
  }
}
