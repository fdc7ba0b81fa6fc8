package io.pickpath.formats.internal.cells;

import static io.pickpath.formats.internal.cells.DateOrder.DAY_FIRST;
import static io.pickpath.formats.internal.cells.DateOrder.MONTH_FIRST;
import static io.pickpath.formats.internal.cells.DateOrder.YEAR_FIRST;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a column whose dates are short, such as 15012047, 26-12-15 or 03.47. One value does
 * not show what it is, so all are tried in each order. A reading that stays in doubt is named if
 * another would sort the rows differently.
 *
 * @param order null if the values are to be read as usual: as numbers, or with the year last
 * @param doubt the end of a sentence about the first value, or empty
 */
record ShortDates(@Nullable DateOrder order, String doubt) {
  static final ShortDates NONE = new ShortDates(null, "");

  private static final String AS_NUMBERS =
      "may be a date, but is compared as a number. If it is a date, name its order.";

  static ShortDates among(List<String> values, @Nullable DateOrder named) {
    List<DateOrder> fitting =
        Stream.of(DateOrder.values()).filter(order -> fits(order, values)).toList();
    if (fitting.isEmpty()) {
      return NONE;
    }
    if (named != null && fitting.contains(named)) {
      return new ShortDates(named, "");
    }
    String first = values.get(0);
    if (values.stream().allMatch(NumberParser::isNumber)) {
      return ofNumbers(values, fitting);
    }
    if (DateOrder.MONTH_AND_YEAR.matcher(first).matches()) {
      boolean hasYear = values.stream().anyMatch(value -> value.matches(".*(3[2-9]|[4-9]\\d)"));
      return hasYear ? new ShortDates(MONTH_FIRST, "") : NONE;
    }
    if (fitting.equals(List.of(YEAR_FIRST))) {
      return new ShortDates(YEAR_FIRST, "");
    }
    // Between points the year stands last nearly everywhere.
    boolean isDoubtful =
        fitting.size() == 2
            && fitting.get(0) == YEAR_FIRST
            && !first.contains(".")
            && sortsDifferently(values, value -> day(fitting.get(1), value), YEAR_FIRST);
    return isDoubtful
        ? new ShortDates(null, "is read with its year last. If the year is first, name the order.")
        : NONE;
  }

  private static ShortDates ofNumbers(List<String> values, List<DateOrder> fitting) {
    DateOrder order = fitting.get(0);
    if (values.get(0).length() > 6 && fitting.size() == 1) {
      String parts = order == DAY_FIRST ? "day, month" : "month, day";
      return new ShortDates(
          order,
          order == YEAR_FIRST
              ? ""
              : "is read as " + parts + " and year. To confirm, name the order.");
    }
    ToDoubleFunction<String> asNumber = value -> new NumberParser('.', true).parse(value);
    boolean isDoubtful =
        fitting.stream().anyMatch(other -> sortsDifferently(values, asNumber, other))
            && values.stream().noneMatch(value -> value.matches("[1-9]\\.[01]\\d"));
    return isDoubtful ? new ShortDates(null, AS_NUMBERS) : NONE;
  }

  /** A few slips, such as 30 February, do not turn the dates around them into numbers. */
  private static boolean fits(DateOrder order, List<String> values) {
    long dates = values.stream().filter(value -> order.read(value) != null).count();
    boolean allowsSlips =
        order == YEAR_FIRST && values.stream().allMatch(value -> value.matches("\\d{8}"));
    return dates > 0 && 4 * dates >= (allowsSlips ? 3L : 4L) * values.size();
  }

  private static boolean sortsDifferently(
      List<String> values, ToDoubleFunction<String> reading, DateOrder other) {
    List<String> sorted = values.stream().sorted(Comparator.comparingDouble(reading)).toList();
    return IntStream.range(1, sorted.size())
        .anyMatch(i -> day(other, sorted.get(i - 1)) > day(other, sorted.get(i)));
  }

  private static double day(DateOrder order, String value) {
    LocalDate date = order.read(value);
    return date == null ? Double.NaN : (double) date.toEpochDay();
  }
}
