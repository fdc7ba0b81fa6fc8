package io.pickpath.app.internal.replay;

import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.picture.HeatMap;
import io.pickpath.formats.internal.picture.Page;
import io.pickpath.formats.internal.picture.ShiftChart;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The page of a replay: the conclusion, the levers, the floors, the walkways and a day's work. */
final class ReplayPage {
  private final BusinessCase report;
  private final Replay replay;
  private final Page page;
  private int sections;

  ReplayPage(BusinessCase report) {
    this.report = report;
    replay = report.replay();
    String name = replay.own().floor().site().name();
    page =
        new Page(name.isEmpty() ? "What picking could save" : "What picking could save at " + name);
  }

  String html() {
    page.markup("<div class=\"brief\">\n").paragraph(report.subject());
    section(report.conclusion());
    report.staffingVerdict().ifPresent(page::paragraph);
    addLevers();
    page.endSection();
    List<FloorPicture> pictures = new ArrayList<>();
    for (Replay.FloorResult result : replay.floors()) {
      pictures.add(new FloorPicture(result.floor().site().warehouse(), List.of(), pictures.size()));
      page.markup(pictures.get(pictures.size() - 1).definitions());
    }
    section("How often each walkway is walked");
    page.heatMaps(
            pictures.get(0),
            List.of(walks("Today", replay.baseline()), walks("Improved", replay.own().last())))
        .endSection();
    if (replay.floors().size() > 1) {
      section("The floors compared");
      table(report.floors());
      page.heatMaps(
              pictures,
              replay.floors().stream()
                  .map(result -> walks(result.floor().name(), result.last()))
                  .toList())
          .endSection();
    }
    if (replay.history().hasClock()) {
      addDay();
    }
    section("What these figures assume");
    return page.list(report.assumptions()).endSection().markup("</div>\n").finish();
  }

  private void addLevers() {
    double today = replay.baseline().hours();
    List<Page.Bar> bars = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    double before = today;
    for (Scenario scenario : replay.own().scenarios()) {
      bars.add(
          new Page.Bar(
              scenario.kind().label() + ": " + scenario.kind().meaning,
              scenario.hours(),
              BusinessCase.hours(scenario.hours()) + " h"));
      double gain = before - scenario.hours();
      notes.add(
          bars.size() == 1
              ? ""
              : (gain < 0 ? "costs " : "saves ") + BusinessCase.hours(Math.abs(gain)) + " h");
      before = scenario.hours();
    }
    page.steps(bars, notes);
    table(report.levers());
  }

  private void addDay() {
    WorkingHours hours = replay.history().hours();
    Map<Long, Double> secondsByDay = new TreeMap<>();
    for (Trip trip : replay.own().last().trips()) {
      secondsByDay.merge(
          WorkingHours.day(hours.beginning(trip.begins())), trip.seconds(), Double::sum);
    }
    long day = Collections.max(secondsByDay.entrySet(), Map.Entry.comparingByValue()).getKey();
    double midnight = day * WorkingHours.DAY;
    ShiftChart chart = new ShiftChart(replay.baseline().pickers());
    for (Scenario scenario : List.of(replay.baseline(), replay.own().last())) {
      chart.beginPanel(scenario.kind() == Lever.Kind.TODAY ? "Today" : "Improved");
      for (Trip trip : scenario.trips()) {
        chart.addCart(
            trip.picker(),
            hours.beginning(trip.begins()) - midnight,
            hours.ending(trip.ends()) - midnight,
            trip.isLate());
      }
    }
    replay
        .history()
        .orders()
        .forEach(order -> order.source.due().ifPresent(due -> chart.addCutOff(due - midnight)));
    IntStream.range(0, 24 * 60)
        .filter(
            minute ->
                hours.working(midnight + 60 * minute) == hours.working(midnight + 60 * minute + 60))
        .forEach(chart::addRest);
    section(
        replay.history().hasDates()
            ? "The pickers' busiest day, " + LocalDate.ofEpochDay(day)
            : "The pickers' day");
    page.markup(chart.figure());
    table(report.staffing());
    page.endSection();
  }

  private void section(String heading) {
    page.beginSection(sections++, heading);
  }

  private void table(BusinessCase.Grid grid) {
    page.table(grid.header(), grid.rows(), grid.numberColumns());
  }

  private static HeatMap walks(String caption, Scenario scenario) {
    HeatMap map = new HeatMap(caption, "times walked");
    scenario.trips().forEach(trip -> map.addWalk(trip.route().walk()));
    return map;
  }
}
