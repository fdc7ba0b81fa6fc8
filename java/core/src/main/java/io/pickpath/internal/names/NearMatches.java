package io.pickpath.internal.names;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the known codes closest to a misspelt one: those that differ only in case, separators and
 * leading zeros, or else by one or two edits, where a swap of neighbours is one (optimal string
 * alignment).
 *
 * <p>It does not go through the known codes. It spells out the near ones, from only the characters
 * that known codes have at each position, and looks each up by its hash. So a million codes take
 * hardly longer than a thousand.
 */
public final class NearMatches {
  public static final int MOST = 3;
  private static final int MOST_EDITS = 2;

  /** Codes of many random characters have too many neighbours; the search then ends early. */
  private static final int MOST_STEPS = 20_000;

  private static final char NO_CHARACTER = Character.MAX_VALUE;

  private final CodeIndex known;
  private final String wanted;
  private final String skeleton;
  private final List<String> found = new ArrayList<>();
  private final char[] spelt;

  /** Row i holds the distances from the first i characters that are spelt, near its diagonal. */
  private final int[][] rows;

  private char[][] alphabets = new char[0][];
  private int steps;

  private NearMatches(CodeIndex known, String wanted, int longest) {
    this.known = known;
    this.wanted = wanted;
    skeleton = skeleton(wanted);
    spelt = new char[longest];
    rows = new int[wanted.length() + MOST_EDITS + 1][wanted.length() + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= wanted.length(); j++) {
        rows[i][j] = Math.abs(i - j);
      }
    }
  }

  /** The first few codes at the least distance, if that is small: the shortest, alphabetically. */
  public static List<String> among(CodeIndex known, String code) {
    String wanted = Codes.fold(code);
    if (known.size() == 0 || wanted.isEmpty() || wanted.length() > 2 * Limits.MAX_NAME_LENGTH) {
      return List.of();
    }
    Alphabets all = known.alphabets();
    NearMatches search = new NearMatches(known, wanted, all.longest());
    int mostEdits = wanted.length() <= 4 ? 1 : MOST_EDITS;
    for (int edits = 0; edits <= mostEdits && search.found.isEmpty(); edits++) {
      search.steps = 0;
      for (int length = 1; length <= all.longest(); length++) {
        search.alphabets = all.ofLength(length);
        if (search.alphabets.length > 0 && edits == 0) {
          search.spellWithSkeleton(0, 0, 0);
        } else if (search.alphabets.length > 0 && Math.abs(length - wanted.length()) <= edits) {
          search.spellWithin(edits, 0, 0);
        }
      }
    }
    return List.copyOf(search.found);
  }

  public static String question(List<String> matches) {
    return "did you mean '" + String.join("' or '", matches) + "'?";
  }

  /** What is left of a code without its separators and leading zeros. */
  private static String skeleton(String folded) {
    StringBuilder kept = new StringBuilder();
    String unpadded = Codes.unpadNumbers(folded);
    for (int i = 0; i < unpadded.length(); i++) {
      char c = unpadded.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  private boolean isDone() {
    return found.size() == MOST || ++steps > MOST_STEPS;
  }

  private void spellWithSkeleton(int at, int hash, int matched) {
    if (isDone() || alphabets.length - at < skeleton.length() - matched) {
      return;
    }
    if (at == alphabets.length) {
      lookUp(hash)
          .filter(code -> skeleton(Codes.fold(code)).equals(skeleton))
          .ifPresent(found::add);
      return;
    }
    for (char c : alphabets[at]) {
      boolean isNext =
          matched < skeleton.length() && Character.toUpperCase(c) == skeleton.charAt(matched);
      if (isNext || c == '0' || !Character.isLetterOrDigit(c)) {
        spelt[at] = c;
        spellWithSkeleton(at + 1, 31 * hash + c, isNext ? matched + 1 : matched);
      }
    }
  }

  private void spellWithin(int limit, int at, int hash) {
    if (isDone()) {
      return;
    }
    if (at == alphabets.length) {
      if (rows[at][wanted.length()] <= limit) {
        lookUp(hash).ifPresent(found::add);
      }
      return;
    }
    boolean takesAny = fillRow(at + 1, NO_CHARACTER) <= limit;
    for (char c : alphabets[at]) {
      char folded = Character.toUpperCase(c);
      if (takesAny || isNear(folded, at)) {
        spelt[at] = c;
        if (fillRow(at + 1, folded) <= limit) {
          spellWithin(limit, at + 1, 31 * hash + c);
        }
      }
    }
  }

  private boolean isNear(char c, int at) {
    for (int j = Math.max(0, at - MOST_EDITS); j <= at + MOST_EDITS && j < wanted.length(); j++) {
      if (wanted.charAt(j) == c) {
        return true;
      }
    }
    return false;
  }

  /** Returns the fewest edits of any code that begins so, its remaining length considered. */
  private int fillRow(int i, char c) {
    int[] row = rows[i];
    int surplus = alphabets.length - wanted.length();
    int least = i + Math.abs(surplus - i);
    for (int j = Math.max(1, i - MOST_EDITS); j <= i + MOST_EDITS && j < row.length; j++) {
      int change = c == wanted.charAt(j - 1) ? 0 : 1;
      row[j] = Math.min(rows[i - 1][j - 1] + change, Math.min(rows[i - 1][j], row[j - 1]) + 1);
      if (i > 1
          && j > 1
          && c == wanted.charAt(j - 2)
          && Character.toUpperCase(spelt[i - 2]) == wanted.charAt(j - 1)) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
      least = Math.min(least, row[j] + Math.abs(surplus - i + j));
    }
    return least;
  }

  private Optional<String> lookUp(int hash) {
    return known.hasHash(hash)
        ? Optional.of(new String(spelt, 0, alphabets.length))
            .filter(code -> known.findExactly(code) != CodeIndex.ABSENT)
        : Optional.empty();
  }
}
