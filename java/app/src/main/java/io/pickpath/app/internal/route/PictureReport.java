package io.pickpath.app.internal.route;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Engine;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.SolverRefusedException;
import io.pickpath.app.internal.job.Labour;
import io.pickpath.app.internal.job.Output;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.RoutePictures;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.picture.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the first route as SVG, and the first few as a page with their lists and savings. */
public final class PictureReport implements RouteReport {
  private static final int MOST_LISTS = 100;

  private final NamedWarehouse site;
  private final LineColumns columns;
  private final @Nullable Output svg;
  private final @Nullable Output html;
  private final Consumer<String> warnings;
  private final String howToChoose;
  private final List<Routed> shown = new ArrayList<>();
  private final List<List<String>> failures = new ArrayList<>();
  private int routed;
  private int failed;

  public PictureReport(
      NamedWarehouse site,
      LineColumns columns,
      @Nullable Output svg,
      @Nullable Output html,
      Consumer<String> warnings,
      String howToChoose) {
    this.howToChoose = howToChoose;
    this.site = site;
    this.columns = columns;
    this.svg = svg;
    this.html = html;
    this.warnings = warnings;
  }

  @Override
  public void routed(Routed list) {
    if (routed++ < MOST_LISTS) {
      shown.add(list);
    }
  }

  @Override
  public void failed(NamedList list, String reason) {
    if (failed++ < MOST_LISTS) {
      failures.add(List.of(list.name(), String.valueOf(list.size()), reason));
    }
  }

  @Override
  public void finish() {
    if (svg != null) {
      writeSvg(svg);
    }
    if (html != null) {
      html.write(page());
      if (routed > shown.size()) {
        warnings.accept(
            html + " shows the first " + shown.size() + " of " + routed + " routes." + howToChoose);
      }
    }
  }

  private void writeSvg(Output file) {
    if (shown.isEmpty()) {
      file.write(new FloorPicture(site.warehouse(), List.of()).svg());
      warnings.accept(file + " shows only the floor, since there is no route.");
      return;
    }
    Routed first = shown.get(0);
    file.write(RoutePictures.svg(site.warehouse(), first.route()));
    if (routed > 1) {
      warnings.accept(
          file
              + " shows list "
              + quote(first.list().name())
              + ", the first of "
              + routed
              + " routes."
              + howToChoose);
    }
  }

  private String page() {
    FloorPicture floor =
        new FloorPicture(site.warehouse(), shown.stream().map(Routed::route).toList());
    Page page = new Page(site.name().isEmpty() ? "Pick routes" : "Pick routes: " + site.name());
    page.markup(floor.definitions())
        .paragraph(
            count(routed, "list")
                + " routed"
                + (routed > shown.size()
                    ? ", of which the first " + shown.size() + " are shown"
                    : "")
                + (failed > 0 ? "; " + failed + " not routed." : "."));
    if (shown.size() > 1) {
      page.navigation(shown.stream().map(list -> list.list().name()).toList());
    }
    if (failed > 0) {
      page.beginSection(shown.size(), "Not routed");
      page.table(List.of("list", "picks", "reason"), failures, 1).endSection();
    }
    for (int i = 0; i < shown.size(); i++) {
      Routed list = shown.get(i);
      page.beginSection(i, "List " + list.list().name());
      compare(list, page);
      page.pictureAndTable(
          floor,
          list.route(),
          StopRows.header(columns),
          StopRows.of(list, columns),
          StopRows.NUMBERS);
      page.endSection();
    }
    return page.finish();
  }

  private void compare(Routed list, Page page) {
    Route route = list.route();
    String facts =
        count(list.list().size(), "pick") + "; " + list.quality() + " (" + route.solver() + ").";
    long unknown = route.stops().stream().filter(stop -> !stop.isKnown()).count();
    if (unknown > 0) {
      facts +=
          " Not drawn, and last in the list: "
              + count(unknown, "line")
              + " with an unknown location.";
    }
    List<Page.Bar> bars = new ArrayList<>(List.of(bar("This route", walked(route))));
    if (columns.hasItems()) {
      Labour firstBins = Labour.fromFirstBins(route);
      if (Double.isFinite(firstBins.cost())) {
        bars.add(bar("First bins", firstBins));
      }
      page.paragraph(facts).bars(bars, site.isTimed());
      return;
    }
    Labour asGiven = Labour.asGiven(route);
    if (Double.isFinite(asGiven.cost())) {
      bars.add(bar("Order as given", asGiven));
    } else {
      facts += " The order as given cannot be walked.";
    }
    try {
      PickRouter sShape =
          PickRouter.builder(site.warehouse())
              .solver("s-shape")
              .engine(Engine.JAVA)
              .keepUnknownLocations(true)
              .build();
      bars.add(
          bar(site.isTimed() ? "S-shape order" : "S-shape", walked(sShape.route(list.request()))));
    } catch (SolverRefusedException notOnThisFloor) {
      facts += " S-shape does not apply to this floor or list.";
    }
    page.paragraph(facts).bars(bars, site.isTimed());
  }

  /** A walking policy is drawn as it prescribes, and its length is that of the drawing. */
  private static Labour walked(Route route) {
    return route.seconds().isPresent()
        ? Labour.of(route)
        : new Labour(route.prescribedLength().orElse(route.length()), route.seconds());
  }

  private Page.Bar bar(String label, Labour labour) {
    return new Page.Bar(label, labour.cost(), labour.shown(site));
  }
}
