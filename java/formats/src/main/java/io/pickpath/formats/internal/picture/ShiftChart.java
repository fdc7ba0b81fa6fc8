package io.pickpath.formats.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A day of the pickers: a row for each with a bar for each cart, and a line at each cut-off. Its
 * panels share one axis. Times are seconds after midnight, and what lies outside the day is
 * dropped.
 */
public final class ShiftChart {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;
  private static final double WIDTH = 900;
  private static final double LEFT = 70;
  private static final double RIGHT = WIDTH - 24;
  private static final double KEY_HEIGHT = 26;
  private static final double TITLE_HEIGHT = 26;
  private static final double AXIS_HEIGHT = 26;
  private static final double TALLEST_PANEL = 220;
  private static final double TALLEST_ROW = 18;

  /** With more, each order has a due time of its own, and lines would only hide the carts. */
  private static final int MOST_CUT_OFFS = 24;

  private static final String INK = "#566377";
  private static final String IN_TIME = "#7fb0f2";
  private static final String LATE = "#c2410c";
  private static final String RESTING = "#e3e8ef";
  private static final String CUT_OFF = "#16202e";

  private record CartBar(int picker, double from, double to, boolean isLate) {}

  private final int pickers;
  private final List<String> titles = new ArrayList<>();
  private final List<List<CartBar>> panels = new ArrayList<>();
  private final Set<Double> cutOffs = new TreeSet<>();
  private final BitSet restingMinutes = new BitSet();
  private double first = DAY;
  private double last;

  public ShiftChart(int pickers) {
    this.pickers = pickers;
  }

  public void beginPanel(String title) {
    titles.add(title);
    panels.add(new ArrayList<>());
  }

  /** Adds a cart to the latest panel. Pickers are numbered from 1. */
  public void addCart(int picker, double begins, double ends, boolean isLate) {
    if (ends >= 0 && begins < DAY) {
      panels.get(panels.size() - 1).add(new CartBar(picker, show(begins), show(ends), isLate));
    }
  }

  public void addCutOff(double time) {
    if (time > 0 && time <= DAY) {
      cutOffs.add(show(time));
    }
  }

  /** Marks a minute of the day in which nobody works. */
  public void addRest(int minute) {
    restingMinutes.set(minute);
  }

  /** Widens the axis, by whole hours and within the day, to show a time. */
  private double show(double time) {
    double within = Math.max(0, Math.min(DAY, time));
    first = Math.min(first, HOUR * Math.floor(within / HOUR));
    last = Math.max(last, HOUR * Math.ceil(within / HOUR));
    return within;
  }

  /** Returns the markup of a figure for a page. */
  public String figure() {
    double row = Math.min(TALLEST_ROW, TALLEST_PANEL / pickers);
    double panel = TITLE_HEIGHT + row * pickers + AXIS_HEIGHT;
    Svg svg = new Svg();
    svg.open(
        "svg",
        "viewBox",
        "0 0 " + WIDTH + " " + (KEY_HEIGHT + panel * panels.size()),
        "width",
        WIDTH,
        "role",
        "img");
    svg.open("g", "font-size", 13, "fill", INK);
    key(svg, 0, "a cart", IN_TIME, 10);
    key(svg, 1, "with a late order", LATE, 10);
    if (showsCutOffs()) {
      key(svg, 2, "cut-off", CUT_OFF, 2);
    }
    if (!restingMinutes.isEmpty()) {
      key(svg, 3, "no work", RESTING, 10);
    }
    for (int at = 0; at < panels.size(); at++) {
      double top = KEY_HEIGHT + at * panel + TITLE_HEIGHT;
      svg.withText(
          "text",
          titles.get(at),
          "x",
          0,
          "y",
          top - 8,
          "font-weight",
          600,
          "font-size",
          15,
          "fill",
          CUT_OFF);
      draw(svg, panels.get(at), top, row);
    }
    return "<figure style=\"--narrowest:560px\">\n" + svg.close("g").close("svg") + "</figure>\n";
  }

  private void draw(Svg svg, List<CartBar> carts, double top, double row) {
    double bottom = top + row * pickers;
    for (double time = first; time <= last; time += last - first > 14 * HOUR ? 2 * HOUR : HOUR) {
      svg.stroke(upright(time, top, bottom + 3), "#e3e8ef", 1, "butt");
      svg.withText(
          "text",
          (int) (time / HOUR) + ":00",
          "x",
          x(time),
          "y",
          bottom + 17,
          "text-anchor",
          "middle");
    }
    int labelled = (int) Math.ceil(14 / row);
    for (int picker = 1; picker <= pickers; picker += labelled) {
      svg.withText(
          "text", "picker " + picker, "x", 0, "y", top + row * (picker - 0.5) + 4, "font-size", 12);
    }
    for (boolean isLate : new boolean[] {false, true}) {
      StringBuilder bars = new StringBuilder();
      for (CartBar cart : carts) {
        if (cart.isLate() == isLate) {
          double y = top + row * (cart.picker() - 0.5);
          // A gap tells one cart from the next.
          double end = Math.max(x(cart.from()) + 0.6, x(cart.to()) - 1);
          bars.append(Svg.line(new Pixel(x(cart.from()), y), new Pixel(end, y)));
        }
      }
      svg.stroke(bars, isLate ? LATE : IN_TIME, 0.75 * row, "butt");
    }
    StringBuilder rests = new StringBuilder();
    for (int from = restingMinutes.nextSetBit((int) (first / 60));
        from >= 0 && 60 * from < last; ) {
      int to = restingMinutes.nextClearBit(from);
      double y = (top + bottom) / 2;
      rests.append(Svg.line(new Pixel(x(60 * from), y), new Pixel(x(Math.min(last, 60 * to)), y)));
      from = restingMinutes.nextSetBit(to);
    }
    svg.stroke(rests, RESTING, bottom - top, "butt");
    if (showsCutOffs()) {
      cutOffs.forEach(time -> svg.stroke(upright(time, top - 3, bottom + 3), CUT_OFF, 2, "butt"));
    }
  }

  private boolean showsCutOffs() {
    return !cutOffs.isEmpty() && cutOffs.size() <= MOST_CUT_OFFS;
  }

  private static void key(Svg svg, int place, String text, String colour, double thickness) {
    double x = RIGHT - 540 + 150 * place;
    svg.stroke(Svg.line(new Pixel(x, 14), new Pixel(x + 20, 14)), colour, thickness, "butt");
    svg.withText("text", text, "x", x + 26, "y", 18);
  }

  private String upright(double time, double top, double bottom) {
    return Svg.line(new Pixel(x(time), top), new Pixel(x(time), bottom));
  }

  private double x(double time) {
    return LEFT + (RIGHT - LEFT) * (time - first) / Math.max(HOUR, last - first);
  }
}
