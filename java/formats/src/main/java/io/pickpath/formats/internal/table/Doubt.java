package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * A way in which a column that is not read could change the answer. It goes by the values and not
 * by the header's words, so it holds in any language.
 */
@FunctionalInterface
public interface Doubt {
  /**
   * Returns the warning, if there is cause. Its value is the header that it names, which no later
   * doubt then sees. One of the kind COLUMN is dropped if the user has mapped its role.
   */
  Optional<InputProblem> raise(Survey table);

  /** The table lacks a role, and a column that is not read would fit it. */
  static Doubt missing(Role role, String consequence, BiPredicate<Survey, ColumnValues> fits) {
    return table -> {
      List<String> headers =
          table.has(role) ? List.of() : headers(table, column -> fits.test(table, column));
      return headers.stream()
          .findFirst()
          .map(
              first ->
                  InputProblem.of(
                          Kind.COLUMN,
                          ("no column " + quote(role.name()) + ", so " + consequence + ". If ")
                              + (headers.size() > 1 ? "one of " : "")
                              + (quoteAll(headers) + " is the " + role.name())
                              + ", name that header.")
                      .about(role.name(), first));
    };
  }

  /** Returns the headers of the unused columns that pass the test. */
  static List<String> headers(Survey table, Predicate<ColumnValues> test) {
    return table.unused().stream().filter(test).map(ColumnValues::header).toList();
  }
}
