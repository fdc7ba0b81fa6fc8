package io.pickpath.internal.codes;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the known codes closest to a misspelt one, by edit distance with swaps of neighbours
 * (optimal string alignment). Each candidate costs O(length^2) at most, and most are dropped after
 * a few characters.
 */
final class NearMatches {
  static final int MOST = 3;

  private static final int MOST_EDITS = 2;

  private final String wanted;
  private int[] beforeLast;
  private int[] last;
  private int[] row;

  private NearMatches(String wanted) {
    this.wanted = wanted;
    beforeLast = new int[wanted.length() + 1];
    last = beforeLast.clone();
    row = beforeLast.clone();
  }

  /** The first few codes at the least distance, if that is small. */
  static List<String> among(List<String> known, String code) {
    if (code.length() > 2 * Limits.MAX_NAME_LENGTH || Codes.strip(code).isEmpty()) {
      return List.of();
    }
    NearMatches measure = new NearMatches(Codes.fold(code));
    String skeleton = skeleton(measure.wanted);
    int least = measure.wanted.length() <= 4 ? 1 : MOST_EDITS;
    List<String> nearest = new ArrayList<>();
    for (String candidate : known) {
      String folded = Codes.fold(candidate);
      int limit = nearest.size() < MOST ? least : least - 1;
      int edits = hasSkeleton(folded, skeleton) ? 0 : measure.editsTo(folded, limit);
      if (edits <= limit) {
        if (edits < least) {
          nearest.clear();
          least = edits;
        }
        nearest.add(candidate);
      }
    }
    return List.copyOf(nearest);
  }

  static String question(List<String> matches) {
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

  private static boolean hasSkeleton(String folded, String skeleton) {
    int matched = 0;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (matched < skeleton.length() && c == skeleton.charAt(matched)) {
        matched++;
      } else if (c != '0' && Character.isLetterOrDigit(c)) {
        return false;
      }
    }
    return matched == skeleton.length() && skeleton(folded).equals(skeleton);
  }

  /** The distance, or any larger number once it is sure to pass the limit. */
  private int editsTo(String other, int limit) {
    int width = wanted.length();
    if (Math.abs(other.length() - width) > limit) {
      return limit + 1;
    }
    for (int j = 0; j <= width; j++) {
      last[j] = j;
    }
    for (int i = 1; i <= other.length(); i++) {
      row[0] = i;
      int least = i;
      for (int j = 1; j <= width; j++) {
        int change = other.charAt(i - 1) == wanted.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && other.charAt(i - 1) == wanted.charAt(j - 2)
            && other.charAt(i - 2) == wanted.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > limit) {
        return least;
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[width];
  }
}
