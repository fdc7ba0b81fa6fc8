package io.pickpath.formats.internal.picture;

import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.StoreyLayout;
import io.pickpath.Walkway;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The part of a picture that shows one storey. Its layers draw only the points that it holds. */
final class Panel {
  private static final String FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
  private static final int HEADING = 30;

  /** Empty where the layout has no storeys. */
  final String storey;

  final Layout layout;
  final List<Walkway> walkways;
  final Projection projection;
  private final List<Fixture> fixtures;

  /** The depot, or one end of a link. */
  private record Fixture(Point at, String label, String colour) {}

  /** Chooses the scale of a storey. */
  interface Scale {
    Projection of(String storey, Layout layout, List<Walkway> walkways);
  }

  private Panel(String storey, Layout layout, List<Fixture> fixtures, Scale scale) {
    this.storey = storey;
    this.layout = layout;
    this.fixtures = fixtures;
    walkways = layout.walkways();
    projection = scale.of(storey, layout, walkways);
  }

  static List<Panel> of(Layout site, Scale scale) {
    if (!(site instanceof StoreyLayout storeys)) {
      return of(Map.of("", site), site.depot(), List.of(), scale);
    }
    List<Walkway> walkways = site.walkways();
    List<Walkway> links =
        walkways.subList(walkways.size() - storeys.links().size(), walkways.size());
    return of(storeys.storeys(), site.depot(), links, scale);
  }

  static List<Panel> of(
      Map<String, ? extends Layout> storeys, Point depot, List<Walkway> links, Scale scale) {
    List<Fixture> fixtures = new ArrayList<>(List.of(new Fixture(depot, "Depot", Badges.TERMINAL)));
    for (Walkway link : links) {
      String there = link.name() + (link.isOneWay() ? " → " : " ↔ ") + link.to().storey();
      String back = link.name() + (link.isOneWay() ? " ← " : " ↔ ") + link.from().storey();
      fixtures.add(new Fixture(link.from(), there, Badges.LINK));
      fixtures.add(new Fixture(link.to(), back, Badges.LINK));
    }
    List<Panel> panels = new ArrayList<>();
    storeys.forEach((name, layout) -> panels.add(new Panel(name, layout, fixtures, scale)));
    return panels;
  }

  boolean holds(Point point) {
    return point.storey().equals(storey);
  }

  /** Cuts a walk into the stretches that lie on this storey. */
  List<List<Point>> stretches(List<Point> walk) {
    List<List<Point>> stretches = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= walk.size(); to++) {
      if (to == walk.size() || !holds(walk.get(to))) {
        if (from < to) {
          stretches.add(walk.subList(from, to));
        }
        from = to + 1;
      }
    }
    return stretches;
  }

  /** Marks the depot and the ends of links, where they are on this storey. */
  void markFixtures(Badges badges) {
    for (Fixture fixture : fixtures) {
      if (holds(fixture.at())) {
        badges.place(projection.of(fixture.at()), fixture.label(), fixture.colour());
      }
    }
  }

  /** Returns a picture of the panels, one below the other, each under its storey's name. */
  static String stack(Collection<Panel> panels, String description, Function<Panel, String> draw) {
    Svg body = new Svg();
    int top = 0;
    for (Panel panel : panels) {
      if (!panel.storey.isEmpty()) {
        top += HEADING;
        body.open("g", "font-size", 15, "font-weight", 700, "fill", Badges.TERMINAL);
        body.withText("text", "Storey " + panel.storey, "x", 10, "y", top - 8).close("g");
      }
      body.open("g", "class", "panel", "transform", "translate(0 " + top + ")");
      body.markup(draw.apply(panel)).close("g");
      top += panel.projection.height();
    }
    int width = width(panels);
    return new Svg()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            "0 0 " + width + " " + top,
            "width",
            width,
            "height",
            top,
            "font-family",
            FONT,
            "role",
            "img",
            "aria-label",
            description)
        .markup(body.toString())
        .close("svg")
        .toString();
  }

  static int width(Collection<Panel> panels) {
    return panels.stream().mapToInt(panel -> panel.projection.width()).max().orElse(0);
  }
}
