package io.pickpath.app.internal.slot;

import io.pickpath.Warehouse;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.picture.HeatMap;
import io.pickpath.formats.internal.picture.LineChart;
import io.pickpath.formats.internal.picture.Page;
import io.pickpath.slotting.SlotPlan;
import io.pickpath.slotting.SlotPlan.Comparison;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A page with a plan's saving, where to stop, the floor's picks before and after, and the moves.
 */
record MovePage(MoveReport report) {
  String html() {
    NamedWarehouse site = report.site();
    SlotPlan plan = report.plan();
    FloorPicture floor = new FloorPicture(site.warehouse(), List.of());
    Page page = new Page(site.name().isEmpty() ? "Slotting" : "Slotting: " + site.name());
    page.paragraph("Which items to move, where, and what that saves.");
    page.markup(floor.definitions()).beginSection(0, report.conclusion());
    report.evidence().forEach(page::paragraph);
    plan.warnings().forEach(warning -> page.paragraph("Note: " + warning + "."));
    if (plan.groups().isEmpty()) {
      return page.heatMaps(floor, List.of(picks("Today", Map.of()))).endSection().finish();
    }
    page.endSection().beginSection(1, "Where to stop");
    if (plan.heldOut().isPresent()) {
      page.paragraph("The held-out line is that of the plan that was made without those lists.");
    }
    LineChart chart = new LineChart("Items moved", "%");
    plan.heldOut().ifPresent(lists -> chart.add("Saved on held-out lists", percents(lists)));
    chart.add("Saved on the lists that were searched", percents(plan.onHistory()));
    page.markup(chart.figure()).endSection();

    Map<String, String> targets = new HashMap<>();
    plan.moves().forEach(move -> targets.put(move.from(), move.to()));
    return page.beginSection(2, "Where the history's picks lie")
        .heatMaps(floor, List.of(picks("Today", Map.of()), picks("After the moves", targets)))
        .endSection()
        .beginSection(3, "The moves")
        .paragraph(report.instructions())
        .table(MoveReport.HEADER, report.rows(), MoveReport.NUMBER_COLUMNS)
        .endSection()
        .finish();
  }

  private static List<Double> percents(Comparison lists) {
    return lists.savingByMoves().stream().map(saving -> 100 * saving / lists.before()).toList();
  }

  private HeatMap picks(String caption, Map<String, String> targets) {
    Warehouse warehouse = report.site().warehouse();
    HeatMap map = new HeatMap(caption, "picks");
    report
        .plan()
        .linesBySlot()
        .forEach(
            (slot, lines) -> map.add(warehouse.position(targets.getOrDefault(slot, slot)), lines));
    return map;
  }
}
