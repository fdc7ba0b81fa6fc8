package io.pickpath.formats.internal.layout;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** Counts on from a name: A08, A09, A10, or Y, Z, AA. */
final class NameSeries {
  private static final int LONGEST = 100;

  private NameSeries() {}

  static List<String> from(String first, int count) {
    char last =
        first.isEmpty() || first.length() > LONGEST ? ' ' : first.charAt(first.length() - 1);
    boolean digits = last >= '0' && last <= '9';
    if (!digits && (last < 'A' || last > 'Z')) {
      throw new InvalidInputException(
          "cannot count on from the name "
              + Messages.quote(first)
              + ". Give a short name that ends in a digit or a capital letter, or list the"
              + " 'names'.");
    }
    List<String> names = new ArrayList<>(List.of(first));
    StringBuilder name = new StringBuilder(first);
    while (names.size() < count) {
      if (digits) {
        increment(name, '0', '9', '1');
      } else {
        increment(name, 'A', 'Z', 'A');
      }
      names.add(name.toString());
    }
    return names;
  }

  private static void increment(StringBuilder name, char lowest, char highest, char carried) {
    int i = name.length() - 1;
    for (; i >= 0 && name.charAt(i) == highest; i--) {
      name.setCharAt(i, lowest);
    }
    if (i >= 0 && name.charAt(i) >= lowest && name.charAt(i) < highest) {
      name.setCharAt(i, (char) (name.charAt(i) + 1));
    } else {
      name.insert(i + 1, carried);
    }
  }
}
