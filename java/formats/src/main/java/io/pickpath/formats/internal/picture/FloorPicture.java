package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Walkway;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;
import java.util.stream.Collectors;

/** Pictures of one floor, all at one scale, each with a route on it. */
public final class FloorPicture {
  private static final String FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

  private final Warehouse warehouse;
  private final Point depot;
  private final Projection projection;
  private final String floor;

  /** Chooses a scale that leaves room for the stops of each of the routes. */
  public FloorPicture(Warehouse warehouse, List<Route> routes) {
    int mostStops = routes.stream().mapToInt(route -> route.stops().size()).max().orElse(0);
    List<Walkway> walkways = warehouse.layout().walkways();
    this.warehouse = warehouse;
    depot = warehouse.layout().depot();
    projection = new Projection(warehouse.layout(), walkways, mostStops);
    floor = FloorLayer.draw(warehouse, walkways, projection);
  }

  /** Returns a standalone picture of the floor alone. */
  public String svg() {
    return svg(List.of());
  }

  /** Returns the floor with a dot where each bin stands, beside its walkway. */
  public String svg(List<Point> bins) {
    Svg svg = begin("The floor").markup(floor);
    if (!bins.isEmpty()) {
      svg.stroke(
          bins.stream()
              .map(bin -> "M" + projection.of(bin).path() + "h0")
              .distinct()
              .collect(Collectors.joining()),
          "#d9480f",
          4,
          "round");
    }
    StopLayer.draw(List.of(), List.of(), depot, projection, svg);
    return end(svg);
  }

  /** Returns a standalone picture of a route. */
  public String svg(Route route) {
    return draw(route, floor);
  }

  /** Returns the floor, unseen, to stand once in a page whose pictures are {@link #inPage}. */
  public String definitions() {
    Svg svg = new Svg().open("svg", "width", 0, "height", 0, "class", "definitions");
    return svg.open("defs")
        .open("g", "id", "floor")
        .markup(floor)
        .close("g")
        .close("defs")
        .close("svg")
        .toString();
  }

  /** Returns a picture of a route that borrows the floor from the page's {@link #definitions}. */
  public String inPage(Route route) {
    return draw(route, new Svg().empty("use", "href", "#floor").toString());
  }

  int width() {
    return projection.width();
  }

  private String draw(Route route, String background) {
    Svg svg =
        begin("A route with " + Messages.count(route.stops().size(), "stop")).markup(background);
    List<Point> walk = route.walk();
    ClosureLayer.draw(route.closedPieces(), projection, svg);
    WalkLayer.draw(walk, projection, svg);
    PassedBinLayer.draw(route.passedBins(), warehouse, projection, svg);
    StopLayer.draw(route.stops(), walk, depot, projection, svg);
    return end(svg);
  }

  private Svg begin(String description) {
    int width = projection.width();
    int height = projection.height();
    return new Svg()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            "0 0 " + width + " " + height,
            "width",
            width,
            "height",
            height,
            "font-family",
            FONT,
            "role",
            "img",
            "aria-label",
            description);
  }

  private String end(Svg svg) {
    if (!projection.isToScale()) {
      svg.withText(
          "text",
          "not to scale",
          "x",
          projection.width() - 10,
          "y",
          projection.height() - 8,
          "font-size",
          10,
          "fill",
          "#5d6b7e",
          "text-anchor",
          "end");
    }
    return svg.close("svg").toString();
  }
}
