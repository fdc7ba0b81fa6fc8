package io.pickpath.formats.internal.picture;

import io.pickpath.AisleLayout;
import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A floor to scale, with its bins, bay numbers and measures, for its owner to verify. */
public final class BinPicture {
  private static final double PIXELS_AN_AISLE = 64;
  private static final double PIXELS_A_BAY = 12;

  /** For each storey, the codes at each point. */
  private final Map<String, Map<Point, List<String>>> bins = new HashMap<>();

  private final Map<String, Point> located = new LinkedHashMap<>();
  private final List<Panel> panels;
  private final String unit;

  /** The unit of lengths may be empty. */
  public BinPicture(Layout layout, Map<String, Point> positions, String unit) {
    this(scale -> Panel.of(layout, scale), positions, unit);
  }

  /** For drafted storeys, which no links join yet. */
  public BinPicture(Map<String, AisleLayout> storeys, Point depot, Map<String, Point> positions) {
    this(scale -> Panel.of(storeys, depot, List.of(), scale), positions, "");
  }

  private BinPicture(
      Function<Panel.Scale, List<Panel>> atScale, Map<String, Point> positions, String unit) {
    this.unit = unit;
    positions.forEach(
        (code, point) ->
            binsOn(point.storey()).computeIfAbsent(point, first -> new ArrayList<>(1)).add(code));
    panels =
        atScale.apply(
            (storey, floor, walkways) ->
                Projection.toScale(floor, walkways, readableScale(floor, binsOn(storey))));
  }

  /** Marks where a code lies. */
  public void locate(String code, Point point) {
    located.put(code, point);
  }

  /** Returns a standalone picture. */
  public String svg() {
    return Panel.stack(panels, "The floor with its bins", this::draw);
  }

  /** Adds a field to find a code, and for each storey a picture to zoom and point at. */
  public void addTo(Page page) {
    page.script("bins.js")
        .markup("<form id=\"find\"><label>Find a code <input type=\"search\"></label>")
        .markup(" <button>Find</button> <output></output></form>\n<div id=\"tip\" hidden></div>\n");
    for (Panel panel : panels) {
      page.markup("<section><figure class=\"map\">\n")
          .markup(Panel.stack(List.of(panel), "The floor with its bins", this::draw))
          .markup("<menu><button value=\"2\" aria-label=\"Zoom in\">+</button>")
          .markup(" <button value=\"0.5\" aria-label=\"Zoom out\">−</button>")
          .markup(" <button value=\"0\">Whole floor</button></menu>\n")
          .markup(
              "<template>" + Markup.escape(table(panel)) + "</template>\n</figure></section>\n");
    }
  }

  private Map<Point, List<String>> binsOn(String storey) {
    return bins.computeIfAbsent(storey, first -> new LinkedHashMap<>());
  }

  /** Pixels a length at which the bay numbers of an average row have room. */
  private static double readableScale(Layout layout, Map<Point, List<String>> bins) {
    if (!(layout instanceof AisleLayout grid)) {
      return 0;
    }
    int gaps = grid.aisles().size() - 1;
    double across = grid.aisles().get(gaps).x() - grid.aisles().get(0).x();
    double along =
        grid.crossAisles().get(grid.crossAisles().size() - 1).y() - grid.crossAisles().get(0).y();
    double bays = BinLayer.rows(bins, grid).stream().mapToInt(List::size).average().orElse(0);
    return Math.max(gaps == 0 ? 0 : gaps * PIXELS_AN_AISLE / across, bays * PIXELS_A_BAY / along);
  }

  private String draw(Panel panel) {
    Svg svg = new Svg().markup(FloorLayer.draw(panel, binsOn(panel.storey).keySet()));
    MeasureLayer.draw(panel, unit, svg);
    BinLayer.draw(binsOn(panel.storey), panel, svg);
    Badges badges = new Badges(panel.projection);
    panel.markFixtures(badges);
    located.forEach(
        (code, point) -> {
          if (panel.holds(point)) {
            badges.place(panel.projection.of(point), code, Badges.STOP);
          }
        });
    badges.drawOn(svg);
    return svg.toString();
  }

  /**
   * What bins.js reads: a line for each point, with its pixel, its place in words and its codes.
   */
  private String table(Panel panel) {
    StringBuilder text = new StringBuilder();
    binsOn(panel.storey)
        .forEach(
            (point, codes) -> {
              text.append(panel.projection.of(point).path().replace(' ', '\t')).append('\t');
              text.append(panel.storey.isEmpty() ? "" : cell(panel.storey) + ", ");
              text.append("x ").append(Decimals.format(point.x()));
              text.append(", y ").append(Decimals.format(point.y()));
              codes.forEach(code -> text.append('\t').append(cell(code)));
              text.append('\n');
            });
    return text.toString();
  }

  private static String cell(String text) {
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }
}
