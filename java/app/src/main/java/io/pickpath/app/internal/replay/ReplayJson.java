package io.pickpath.app.internal.replay;

import io.pickpath.Stop;
import io.pickpath.formats.internal.output.JsonOutput;
import java.math.BigDecimal;

/** Writes a replay as JSON. */
record ReplayJson(BusinessCase report, boolean hasDetails, JsonOutput json) {

  void write() {
    Replay replay = report.replay();
    History history = replay.history();
    json.beginObject();
    writeScenarios(replay.own());
    json.field("orders", history.orders().size())
        .field("lines", history.lines())
        .field("leftOut", history.leftOut());
    report
        .year()
        .ifPresent(year -> json.field("days", year.days()).field("daysPerYear", year.daysAYear()));
    if (history.hasClock()) {
      replay.improved().fewest().ifPresent(fewest -> json.field("fewestPickers", fewest));
      replay.today().fewest().ifPresent(fewest -> json.field("fewestPickersToday", fewest));
      json.beginArray("staffing");
      replay.staffing().forEach(pair -> pair.forEach(scenario -> begin(scenario).end()));
      json.end();
    }
    if (replay.floors().size() > 1) {
      json.beginArray("layouts");
      for (Replay.FloorResult result : replay.floors()) {
        json.beginObject().field("name", result.floor().name());
        writeScenarios(result);
        json.end();
      }
      json.end();
    }
    json.field("conclusion", report.conclusion()).field("assumptions", report.assumptions()).end();
  }

  private void writeScenarios(Replay.FloorResult result) {
    json.beginArray("scenarios");
    for (Scenario scenario : result.scenarios()) {
      begin(scenario);
      if (hasDetails) {
        json.beginArray("batches");
        scenario.trips().forEach(this::write);
        json.end();
      }
      json.end();
    }
    json.end();
  }

  private JsonOutput begin(Scenario scenario) {
    json.beginObject().field("name", scenario.kind().label());
    report
        .figures(scenario)
        .forEach(
            (name, value) -> {
              if (value != null) {
                json.field(name, value.doubleValue());
              }
            });
    return json;
  }

  private void write(Trip trip) {
    History history = report.replay().history();
    json.beginObject()
        .field("orders", trip.orders().stream().map(PastOrder::id).toList())
        .field("picker", trip.picker())
        .field("begins", history.hours().beginning(trip.begins()) - history.origin())
        .field("ends", history.hours().ending(trip.ends()) - history.origin())
        .field("length", trip.route().length())
        .field("seconds", trip.seconds())
        .beginArray("stops");
    for (Stop stop : trip.route().stops()) {
      PastOrder.Line line = trip.lines().get(stop.lineIndex());
      json.beginObject()
          .field("sequence", stop.sequence())
          .field("location", stop.location())
          .field("order", line.order().id())
          .field("tote", trip.totes()[stop.lineIndex()]);
      if (!history.item(line).isEmpty()) {
        double quantity = stop.item().isPresent() ? stop.quantity() : history.quantity(line);
        json.field("item", history.item(line)).field("quantity", BigDecimal.valueOf(quantity));
      }
      if (!stop.isKnown()) {
        json.field("unknown", true);
      }
      json.end();
    }
    json.end().end();
  }
}
