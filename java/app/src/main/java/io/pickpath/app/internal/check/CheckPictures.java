package io.pickpath.app.internal.check;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.Point;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.layout.RuleCodes;
import io.pickpath.formats.internal.picture.BinPicture;
import io.pickpath.formats.internal.picture.Page;
import io.pickpath.formats.internal.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The picture and the page with which an owner compares the files with the real floor. */
final class CheckPictures {
  static final Option<Output> SVG = Option.output("svg", "Draw the floor, with bins and measures.");
  static final Option<Output> HTML =
      Option.output("html", "Write a page on which to zoom, point at a bin and find a code.");

  private CheckPictures() {}

  static void write(
      Arguments arguments, NamedWarehouse site, List<String> located, List<String> problems) {
    if (!arguments.has(SVG) && !arguments.has(HTML)) {
      return;
    }
    Warehouse warehouse = site.warehouse();
    Map<String, Point> positions = new LinkedHashMap<>();
    warehouse.codes().forEach(code -> positions.put(code, warehouse.position(code)));
    for (RuleCodes rule : site.rules()) {
      if (!rule.addTo(positions, warehouse)) {
        arguments.audience().warn("a location rule covers too many bays to draw them all.");
      }
    }
    BinPicture picture = new BinPicture(warehouse.layout(), positions, site.unit());
    located.stream()
        .map(Names::clean)
        .filter(warehouse::contains)
        .forEach(code -> picture.locate(code, warehouse.position(code)));
    arguments.find(SVG).ifPresent(file -> file.write(picture.svg()));
    for (Output file : arguments.all(HTML)) {
      Page page = new Page(site.name().isEmpty() ? "The floor" : "The floor: " + site.name());
      page.paragraph(summary(warehouse.codes().size(), positions.size()));
      if (!problems.isEmpty()) {
        page.beginSection(0, count(problems.size(), "problem") + " found");
        problems.forEach(page::paragraph);
        page.endSection();
      }
      picture.addTo(page);
      file.write(page.finish());
    }
  }

  private static String summary(int listed, int all) {
    String byRule = count(all - listed, "bay") + " by rule, with * or ? for any level";
    String bins = count(listed, "listed location");
    return (all == listed ? bins : listed == 0 ? byRule : bins + " and " + byRule)
        + ". A dot is the point of a walkway from which bins are picked. Point at one for its"
        + " codes, scroll to zoom, and drag to move.";
  }
}
