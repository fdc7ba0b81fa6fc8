package io.pickpath.formats.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cleans and compares the codes, names and keys that people type. */
public final class Names {
  private static final int LONGEST_COMPARED = 64;
  private static final int LONG_WORD = 8;
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?[\\p{L}&&\\P{Lu}]+|\\p{Lu}+(?!\\p{Ll})|\\d+");

  private Names() {}

  /**
   * Removes padding, composes accents and makes no-break spaces plain, so that codes which look
   * equal are equal.
   */
  public static String clean(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    String stripped = text.substring(from, to);
    for (int i = 0; i < stripped.length(); i++) {
      if (stripped.charAt(i) >= 0x300 || stripped.charAt(i) == 0xa0) {
        String composed = Normalizer.normalize(stripped, Normalizer.Form.NFC);
        return composed.replace('\u00a0', ' ').replace('\u202f', ' ');
      }
    }
    return stripped;
  }

  /** Returns the text with full-width letters, digits and brackets as those of ASCII. */
  public static String narrow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0xff01) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPadding(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPadding(char c) {
    if (c < 0x7f) {
      // 0x1a is the end-of-file mark that DOS tools append.
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1a;
    }
    // Text that is copied from a page brings marks of no width, such as those of its direction.
    return Character.isSpaceChar(c)
        || (c >= 0x200b && c != 0x200d && Character.getType(c) == Character.FORMAT);
  }

  /** Returns only the letters and digits, in lower case: "Pick-List No." gives "picklistno". */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    String lower = clean(name).toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      if (Character.isLetterOrDigit(lower.charAt(i))) {
        key.append(lower.charAt(i));
      }
    }
    return key.toString();
  }

  /** Returns the words of a name, in lower case: "srcBin_No" gives src, bin and no. */
  public static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }

  public static boolean hasDigit(String text) {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Returns the form of a code, with one character for each run of letters or digits: "a-0". */
  public static String shape(String code) {
    StringBuilder shape = new StringBuilder();
    String text = clean(code);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char kind = Character.isDigit(c) ? '0' : Character.isLetter(c) ? 'a' : c;
      if (shape.isEmpty() || shape.charAt(shape.length() - 1) != kind) {
        shape.append(kind);
      }
    }
    return shape.toString();
  }

  /** Returns " Did you mean 'x'?" for the closest candidate, or nothing if none is close. */
  public static String suggestion(String name, Collection<String> candidates) {
    return closest(name, candidates)
        .map(match -> " Did you mean " + Messages.quote(match) + "?")
        .orElse("");
  }

  /**
   * Whether a name is close enough to a word to warn of it unasked. Short words differ by a letter
   * from many others ("list", "last"), so for them only a swap counts.
   */
  public static boolean isSlipFor(String name, String word) {
    String key = key(name);
    if (Math.abs(key.length() - word.length()) > 2) {
      return false;
    }
    return word.length() >= LONG_WORD
        ? edits(key, word) <= 2
        : edits(key, word) == 1
            && Arrays.equals(key.chars().sorted().toArray(), word.chars().sorted().toArray());
  }

  private static Optional<String> closest(String name, Collection<String> candidates) {
    String wanted = key(name);
    if (wanted.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String best = null;
    int fewest = Math.min(wanted.length(), wanted.length() <= 4 ? 2 : 3);
    for (String candidate : candidates) {
      String key = key(candidate);
      int edits = Math.abs(key.length() - wanted.length()) < fewest ? edits(wanted, key) : fewest;
      if (edits < fewest) {
        fewest = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int best = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, cost[i - 2][j - 2] + 1);
        }
        cost[i][j] = best;
      }
    }
    return cost[a.length()][b.length()];
  }
}
