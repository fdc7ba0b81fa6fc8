package io.pickpath.internal.names;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the known codes closest to a misspelt one, by edit distance with swaps of neighbours
 * (optimal string alignment). Each candidate costs O(length^2) at most, and the work on a prefix
 * that it shares with the one before is reused.
 */
public final class NearMatches {
  public static final int MOST = 3;

  private static final int MOST_EDITS = 2;

  private final String wanted;

  /** Row i holds the distances from the first i characters of the last candidate. */
  private final int[][] rows;

  private final int[] leastInRow;
  private String candidate = "";
  private int rowsKnown;

  private NearMatches(String wanted) {
    this.wanted = wanted;
    rows = new int[wanted.length() + MOST_EDITS + 1][wanted.length() + 1];
    leastInRow = new int[rows.length];
    Arrays.setAll(rows[0], j -> j);
  }

  /** The first few codes at the least distance, if that is small. */
  public static List<String> among(List<String> known, String code) {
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
    if (Math.abs(other.length() - wanted.length()) > limit) {
      return limit + 1;
    }
    int row = 0;
    while (row < Math.min(rowsKnown, other.length())
        && other.charAt(row) == candidate.charAt(row)) {
      row++;
    }
    candidate = other;
    while (row < other.length() && leastInRow[row] <= limit) {
      fillRow(++row);
    }
    rowsKnown = row;
    return row < other.length() ? limit + 1 : rows[row][wanted.length()];
  }

  private void fillRow(int i) {
    int[] row = rows[i];
    char c = candidate.charAt(i - 1);
    row[0] = i;
    leastInRow[i] = i;
    for (int j = 1; j < row.length; j++) {
      int change = c == wanted.charAt(j - 1) ? 0 : 1;
      row[j] = Math.min(rows[i - 1][j - 1] + change, Math.min(rows[i - 1][j], row[j - 1]) + 1);
      if (i > 1
          && j > 1
          && c == wanted.charAt(j - 2)
          && candidate.charAt(i - 2) == wanted.charAt(j - 1)) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
      leastInRow[i] = Math.min(leastInRow[i], row[j]);
    }
  }
}
