package io.pickpath.internal.names;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearMatchesTest {
  private static CodeIndex index(Collection<String> codes) {
    CodeIndex index = new CodeIndex();
    codes.forEach(code -> index.putIfAbsent(code, 0));
    return index;
  }

  @Test
  void ignoresCaseSeparatorsAndLeadingZeros() {
    CodeIndex known = index(List.of("a-01-002", "A-10-020", "B-01-002"));
    assertEquals(List.of("a-01-002"), NearMatches.among(known, "A 1.2"));
  }

  @Test
  void seesCodesThatArePutLater() {
    CodeIndex known = index(List.of("A-01"));
    assertEquals(List.of(), NearMatches.among(known, "DOCK7"));
    known.putIfAbsent("DOCK8", 0);
    assertEquals(List.of("DOCK8"), NearMatches.among(known, "DOCK7"));
  }

  @Test
  void agreesWithComparingEveryCode() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<String> codes = Stream.generate(() -> word(random)).limit(40).distinct().toList();
      String wanted = word(random);
      int least = codes.stream().mapToInt(code -> edits(code, wanted)).min().orElseThrow();
      List<String> nearest =
          codes.stream()
              .filter(
                  code -> least <= (wanted.length() <= 4 ? 1 : 2) && edits(code, wanted) == least)
              .sorted(Comparator.comparingInt(String::length).thenComparing(code -> code))
              .limit(NearMatches.MOST)
              .toList();
      assertEquals(nearest, NearMatches.among(index(codes), wanted), wanted);
    }
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(2L + random.nextInt(7), 'A', 'E').forEach(c -> word.append((char) c));
    return word.toString();
  }

  private static int edits(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        d[i][j] = i + j;
        if (i > 0 && j > 0) {
          int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
          d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
