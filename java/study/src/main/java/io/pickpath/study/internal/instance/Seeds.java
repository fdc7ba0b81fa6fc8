package io.pickpath.study.internal.instance;

import io.pickpath.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Seeds as people write them: {@code 0-9,42}. */
public final class Seeds {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");

  private Seeds() {}

  /** Reads numbers and inclusive ranges, separated by commas. */
  public static List<Long> parse(String text) {
    List<Long> seeds = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      long first = range.matches() ? Long.parseLong(range.group(1)) : -1;
      long last = first < 0 || range.group(2) == null ? first : Long.parseLong(range.group(2));
      if (first < 0 || last < first) {
        throw new InvalidInputException(
            "'" + part + "' is no seed; give whole numbers from 0, or ranges such as 0-9");
      }
      if (seeds.size() + last - first >= Grid.MAX_LISTS) {
        throw new InvalidInputException(
            "'" + text + "' is more than " + Grid.MAX_LISTS + " seeds; ask for fewer");
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return seeds;
  }

  static String format(List<Long> seeds) {
    StringJoiner text = new StringJoiner(", ");
    int first = 0;
    for (int last = 0; last < seeds.size(); last++) {
      if (last + 1 == seeds.size() || seeds.get(last + 1) - seeds.get(last) != 1) {
        text.add(seeds.get(first) + (last > first ? "-" + seeds.get(last) : ""));
        first = last + 1;
      }
    }
    return text.toString();
  }
}
