package io.pickpath.app.internal.replay;

import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.internal.output.Decimals;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * How a history is scaled to a year: by working days, which are the days on which orders came.
 *
 * @param days the working days that the history covers
 * @param dates its first and last, as words; empty if it has no dates
 */
record YearScale(double days, int daysAYear, String dates) {
  static final Option<Double> DAYS =
      Option.number(
          "days",
          "N",
          "The working days that the history covers (default: those on which orders came).");

  private static final int WEEKS_A_YEAR = 52;
  private static final int USUAL_DAYS_A_WEEK = 5;

  /** Empty if the period is not known. */
  static Optional<YearScale> of(History history, Optional<Double> givenDays) {
    if (!history.hasDates()) {
      return givenDays.map(days -> new YearScale(days, WEEKS_A_YEAR * USUAL_DAYS_A_WEEK, ""));
    }
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (PastOrder order : history.orders()) {
      History.dateOf(order.source)
          .ifPresent(time -> dates.add(LocalDate.ofEpochDay(WorkingHours.day(time))));
    }
    if (dates.isEmpty()) {
      return Optional.empty();
    }
    int weekdays = (int) dates.stream().map(LocalDate::getDayOfWeek).distinct().count();
    boolean showsAWeek = !dates.last().isBefore(dates.first().plusDays(6));
    int daysAWeek =
        showsAWeek && givenDays.isEmpty() ? weekdays : Math.max(USUAL_DAYS_A_WEEK, weekdays);
    return Optional.of(
        new YearScale(
            givenDays.orElse((double) dates.size()),
            WEEKS_A_YEAR * daysAWeek,
            dates.first() + (dates.size() > 1 ? " to " + dates.last() : "")));
  }

  double aYear(double inHistory) {
    return inHistory * daysAYear / days;
  }

  /** Returns "3 working days (2026-03-02 to 2026-03-04)". */
  String period() {
    return Decimals.format(days)
        + (days == 1 ? " working day" : " working days")
        + (dates.isEmpty() ? "" : " (" + dates + ")");
  }
}
