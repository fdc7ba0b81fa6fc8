package io.pickpath.internal.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Which characters the known codes of each length have at each position. */
final class Alphabets {

  /** By length and position, in rising order. No positions where no code has that length. */
  private final char[][][] characters;

  Alphabets(List<String> codes) {

    List<BitSet[]> seen = new ArrayList<>();
    for (String code : codes) {
      while (seen.size() <= code.length()) {
        seen.add(new BitSet[0]);
      }
      if (seen.get(code.length()).length == 0) {
        seen.set(
            code.length(),
            Stream.generate(BitSet::new).limit(code.length()).toArray(BitSet[]::new));
      }
      BitSet[] positions = seen.get(code.length());
      for (int i = 0; i < positions.length; i++) {
        positions[i].set(code.charAt(i));
      }
    }
    characters =
        seen.stream()
            .map(positions -> Stream.of(positions).map(Alphabets::toChars).toArray(char[][]::new))
            .toArray(char[][][]::new);
  }

  private static char[] toChars(BitSet set) {
    StringBuilder chars = new StringBuilder();
    set.stream().forEach(c -> chars.append((char) c));
    return chars.toString().toCharArray();
  }

  int longest() {
    return characters.length - 1;
  }

  char[][] ofLength(int length) {
    return characters[length];
  }
}
