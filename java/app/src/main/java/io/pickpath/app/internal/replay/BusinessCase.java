package io.pickpath.app.internal.replay;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.formats.internal.output.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences and tables of a replay, which the terminal and the page share. */
record BusinessCase(
    Replay replay, Optional<YearScale> year, Optional<Double> wage, List<String> assumptions) {

  /** Rows for people to read. All but the first column hold figures. */
  record Grid(List<String> header, List<List<String>> rows) {
    int[] numberColumns() {
      return IntStream.range(1, header.size()).toArray();
    }

    String text() {
      TextTable table = new TextTable(header).alignRight(numberColumns());
      rows.forEach(table::row);
      return table.render("  ");
    }
  }

  double hoursSaved(Scenario scenario) {
    return replay.baseline().hours() - scenario.hours();
  }

  /** Returns the figures of a scenario by name, as CSV and JSON give them; null where unknown. */
  Map<String, @Nullable Double> figures(Scenario scenario) {
    History history = replay.history();
    double saved = hoursSaved(scenario);
    Optional<Double> aYear = year.map(scale -> scale.aYear(saved));
    Map<String, @Nullable Double> figures = new LinkedHashMap<>();
    figures.put("length", scenario.length());
    figures.put("seconds", scenario.seconds());
    figures.put("late", (double) scenario.late());
    figures.put("pickers", (double) scenario.pickers());
    figures.put("carts", (double) scenario.carts());
    figures.put("hours", scenario.hours());
    figures.put("linesPerHour", scenario.seconds() > 0 ? history.lines() / scenario.hours() : null);
    figures.put("idleHours", history.hasClock() ? scenario.idle() / 3600 : null);
    figures.put("hoursSaved", saved);
    figures.put("hoursSavedPerYear", aYear.orElse(null));
    figures.put("wages", wage.map(rate -> rate * scenario.hours()).orElse(null));
    figures.put("wagesSaved", wage.map(rate -> rate * saved).orElse(null));
    figures.put(
        "wagesSavedPerYear", aYear.flatMap(hours -> wage.map(rate -> rate * hours)).orElse(null));
    return figures;
  }

  String subject() {
    History history = replay.history();
    return (count(history.orders().size(), "order") + " with " + count(history.lines(), "line"))
        + year.map(scale -> " in " + scale.period()).orElse("")
        + (history.hasClock() ? ", picked by " + count(replay.baseline().pickers(), "picker") : "")
        + (history.leftOut().isEmpty()
            ? ""
            : "; " + count(history.leftOut().size(), "more order") + " LEFT OUT")
        + ".";
  }

  String conclusion() {
    Scenario today = replay.baseline();
    Scenario best = replay.own().last();
    String work = replay.own().floor().site().isTimed() ? "picking" : "walking";
    double saved = hoursSaved(best);
    if (saved <= 0) {
      return "Nothing is saved: "
          + work
          + " takes "
          + hours(best.hours())
          + " hours, and "
          + hours(today.hours())
          + " today.";
    }
    return (percent(saved / today.hours()) + " less time " + work + ": " + hours(best.hours()))
        + (" hours in place of " + hours(today.hours()))
        + year.map(scale -> scale.aYear(saved))
            .map(
                hours ->
                    ", which saves about "
                        + rough(hours)
                        + " hours"
                        + wage.map(rate -> " and " + rough(rate * hours) + " in wages").orElse("")
                        + " a year")
            .orElse(
                wage.map(rate -> ", which saves " + whole(rate * saved) + " in wages").orElse(""))
        + ".";
  }

  /** Returns what the staffing comes to; empty without a clock. */
  Optional<String> staffingVerdict() {
    if (!replay.history().hasClock()) {
      return Optional.empty();
    }
    String improved = verdict(replay.improved());
    String today = verdict(replay.today());
    return Optional.of(
        "With these improvements, "
            + improved
            + (today.equals(improved) ? ", as today." : ". As today, " + today + "."));
  }

  private static String verdict(Staffing staffing) {
    Scenario chosen = staffing.chosen();
    String pickers = count(chosen.pickers(), "picker");
    boolean isOne = chosen.pickers() == 1;
    if (!chosen.meetsCutOffs()) {
      return pickers
          + (isOne ? " leaves " : " leave ")
          + count(Math.max(chosen.late(), chosen.avoidable()), "order")
          + " late";
    }
    return (pickers
            + (isOne ? " meets" : staffing.isTight() ? " are the fewest that meet" : " meet")
            + " every cut-off")
        + (chosen.late() == 0
            ? ""
            : ", but for " + count(chosen.late(), "order") + " that no number could have in time");
  }

  Grid levers() {
    Map<String, Scenario> rows = new LinkedHashMap<>();
    replay.own().scenarios().forEach(scenario -> rows.put(scenario.kind().label(), scenario));
    return comparison("lever", List.copyOf(rows.entrySet()));
  }

  /** Returns the last lever on each floor, against the one baseline. */
  Grid floors() {
    return comparison(
        "floor, improved",
        replay.floors().stream()
            .map(result -> Map.entry(result.floor().name(), result.last()))
            .toList());
  }

  private Grid comparison(String title, List<Map.Entry<String, Scenario>> scenarios) {
    History history = replay.history();
    String unit = replay.own().floor().site().unit();
    Map<String, Function<Scenario, String>> columns = new LinkedHashMap<>();
    columns.put("carts", row -> whole(row.carts()));
    columns.put(unit.isEmpty() ? "length" : "length, " + unit, row -> whole(row.length()));
    columns.put("hours", row -> hours(row.hours()));
    columns.put(
        "lines an hour", row -> row.seconds() > 0 ? whole(history.lines() / row.hours()) : "");
    if (history.countsLate()) {
      columns.put("late", row -> whole(row.late()));
    }
    wage.ifPresent(rate -> columns.put("wages", row -> whole(rate * row.hours())));
    double today = replay.baseline().hours();
    columns.put("saved", saving(saved -> today > 0 ? percent(saved / today) : ""));
    year.ifPresent(
        scale -> {
          columns.put("hours saved a year", saving(saved -> rough(scale.aYear(saved))));
          wage.ifPresent(
              rate ->
                  columns.put(
                      "wages saved a year", saving(saved -> rough(rate * scale.aYear(saved)))));
        });
    return new Grid(
        row(title, columns.keySet().stream()),
        scenarios.stream()
            .map(
                named ->
                    row(
                        named.getKey(),
                        columns.values().stream().map(cell -> cell.apply(named.getValue()))))
            .toList());
  }

  @SuppressWarnings("ReferenceEquality")
  private Function<Scenario, String> saving(DoubleFunction<String> shown) {
    return row -> row == replay.baseline() ? "" : shown.apply(hoursSaved(row));
  }

  Grid staffing() {

    return new Grid(
        List.of(
            "pickers",
            "late, today",
            "idle hours, today",
            "late, improved",
            "idle hours, improved"),
        replay.staffing().stream()
            .map(
                pair ->
                    row(
                        whole(pair.get(0).pickers()),
                        pair.stream()
                            .flatMap(
                                one ->
                                    Stream.of(
                                        whole(Math.max(one.late(), one.avoidable())),
                                        hours(one.idle() / 3600)))))
            .toList());
  }

  private static List<String> row(String first, Stream<String> others) {
    return Stream.concat(Stream.of(first), others).toList();
  }

  static String hours(double hours) {
    return String.format(Locale.ROOT, Math.abs(hours) < 1 ? "%.2f" : "%,.1f", hours);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** A figure that is scaled up has no more than two digits worth showing. */
  private static String rough(double value) {
    return whole(new BigDecimal(value, new MathContext(2)).doubleValue());
  }
}
