package io.pickpath.formats.internal.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads bay numbers from the codes along one aisle. A code's parts are its runs of letters and of
 * digits, and the bay is the part that changes most often from one point to the next.
 */
final class BayNumbers {
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\p{N}+");
  private static final int LONGEST = 4;

  private BayNumbers() {}

  /** Returns a label for the codes of each point: "07", or "07/08" where two bays face. */
  static List<String> of(List<List<String>> codesAtPoints) {
    List<List<String>> firsts = codesAtPoints.stream().map(codes -> parts(codes.get(0))).toList();
    int bay = mostVaried(firsts);
    int shared = sharedPrefix(firsts.stream().map(parts -> part(parts, bay)).toList());
    List<String> labels = new ArrayList<>();
    for (List<String> codes : codesAtPoints) {
      List<String> bays =
          codes.stream().map(code -> shortened(part(parts(code), bay), shared)).distinct().toList();
      labels.add(bays.size() <= 2 ? String.join("/", bays) : bays.get(0) + "…");
    }
    return labels;
  }

  private static int mostVaried(List<List<String>> codes) {
    int best = 0;
    int most = 0;
    int count = codes.stream().mapToInt(List::size).max().orElse(0);
    for (int index = 0; index < count; index++) {
      Set<String> values = new HashSet<>();
      for (List<String> parts : codes) {
        values.add(part(parts, index));
      }
      if (values.size() > most) {
        most = values.size();
        best = index;
      }
    }
    return best;
  }

  /** A code without separators has its aisle, bay and level in one long part. */
  private static String shortened(String part, int shared) {
    if (part.length() <= LONGEST || !Character.isDigit(part.charAt(0))) {
      return part;
    }
    int from = Math.min(shared, part.length() - 2);
    return part.substring(from, Math.min(part.length(), from + LONGEST + 1));
  }

  private static int sharedPrefix(List<String> texts) {
    String first = texts.get(0);
    int length = first.length();
    for (String text : texts) {
      while (!text.regionMatches(0, first, 0, length)) {
        length--;
      }
    }
    return length;
  }

  /** A code with fewer parts, such as that of a packing station, is named by its last. */
  private static String part(List<String> parts, int index) {
    return parts.isEmpty() ? "" : parts.get(Math.min(index, parts.size() - 1));
  }

  private static List<String> parts(String code) {
    List<String> parts = new ArrayList<>();
    for (Matcher part = PART.matcher(code); part.find(); ) {
      parts.add(part.group());
    }
    return parts;
  }
}
