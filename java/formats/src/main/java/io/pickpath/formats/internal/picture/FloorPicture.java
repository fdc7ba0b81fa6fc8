package io.pickpath.formats.internal.picture;

import io.pickpath.GraphLayout;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Pictures of one floor, all at one scale, each with a route or a heat map on it. */
public final class FloorPicture {
  private static final int MOST_MARKED_LOCATIONS = 5_000;

  private final Warehouse warehouse;
  private final List<Panel> panels;

  /** Tells this floor from the others that a page defines. */
  private final String id;

  /** Chooses a scale that leaves room for the stops of each of the routes. */
  public FloorPicture(Warehouse warehouse, List<Route> routes) {
    this(warehouse, routes, 0);
  }

  /** For a page with several floors, each of which needs a number of its own. */
  public FloorPicture(Warehouse warehouse, List<Route> routes, int number) {
    int mostStops = routes.stream().mapToInt(route -> route.stops().size()).max().orElse(0);
    this.warehouse = warehouse;
    id = "floor-" + number + "-";
    panels =
        Panel.of(
            warehouse.layout(),
            (storey, layout, walkways) -> Projection.forStops(layout, walkways, mostStops));
  }

  /** Returns a standalone picture of the floor alone. */
  public String svg() {
    return draw(
        "The floor",
        this::floor,
        (panel, svg) -> fixtures(panel, new Badges(panel.projection), svg));
  }

  /** Returns a standalone picture of a route. */
  public String svg(Route route) {
    return draw(route, this::floor);
  }

  /** Returns the floor, unseen, to stand once in a page that shows pictures of it. */
  public String definitions() {
    Svg svg = new Svg().open("svg", "width", 0, "height", 0, "class", "definitions").open("defs");
    for (Panel panel : panels) {
      svg.open("g", "id", id + panels.indexOf(panel)).markup(floor(panel)).close("g");
    }
    return svg.close("defs").close("svg").toString();
  }

  /** Returns a picture of a route that borrows the floor from the page's {@link #definitions}. */
  String inPage(Route route) {
    return draw(route, this::borrowedFloor);
  }

  /** Returns a heat map whose darkest shade stands for {@code most}. */
  String inPage(HeatMap heat, double most) {
    return draw(
        heat.caption(),
        this::borrowedFloor,
        (panel, svg) -> {
          HeatLayer.draw(heat, most, panel, svg);
          Badges badges = new Badges(panel.projection);
          HeatLayer.keepClear(heat, most, panel, badges);
          fixtures(panel, badges, svg);
        });
  }

  int width() {
    return Panel.width(panels);
  }

  private String floor(Panel panel) {
    Svg svg = new Svg().markup(FloorLayer.draw(panel, null));
    // A graph has no racks that would show where its locations are.
    if (panel.layout instanceof GraphLayout && warehouse.codes().size() <= MOST_MARKED_LOCATIONS) {
      List<Point> points =
          warehouse.codes().stream()
              .map(warehouse::position)
              .filter(panel::holds)
              .distinct()
              .toList();
      BinLayer.dots(points, FloorLayer.SIGN, panel.projection, svg);
    }
    return svg.toString();
  }

  private String borrowedFloor(Panel panel) {
    return new Svg().empty("use", "href", "#" + id + panels.indexOf(panel)).toString();
  }

  private static void fixtures(Panel panel, Badges badges, Svg svg) {
    panel.markFixtures(badges);
    badges.drawOn(svg);
  }

  private String draw(Route route, Function<Panel, String> floor) {
    List<Point> walk = route.walk();
    List<List<Point>> closed = route.closedPieces();
    List<String> passed = route.passedBins();
    return draw(
        "A route with " + Messages.count(route.stops().size(), "stop"),
        floor,
        (panel, svg) -> {
          Projection projection = panel.projection;
          ClosureLayer.draw(closed, panel, svg);
          panel.stretches(walk).forEach(stretch -> WalkLayer.draw(stretch, projection, svg));
          PassedBinLayer.draw(
              passed.stream().filter(bin -> panel.holds(warehouse.position(bin))).toList(),
              warehouse,
              projection,
              svg);
          StopLayer.draw(route.stops(), walk, warehouse.layout().depot(), panel, svg);
        });
  }

  private String draw(
      String description, Function<Panel, String> floor, BiConsumer<Panel, Svg> layers) {
    return Panel.stack(
        panels,
        description,
        panel -> {
          Svg svg = new Svg().markup(floor.apply(panel));
          layers.accept(panel, svg);
          return svg.toString();
        });
  }
}
