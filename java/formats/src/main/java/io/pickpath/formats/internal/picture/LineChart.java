package io.pickpath.formats.internal.picture;

import io.pickpath.formats.internal.output.Decimals;
import java.util.ArrayList;
import java.util.List;

/** Lines over the whole numbers from 0, with a key. The first line is the one that it is about. */
public final class LineChart {
  private static final double WIDTH = 760;
  private static final double HEIGHT = 330;
  private static final double LEFT = 56;
  private static final double RIGHT = WIDTH - 20;
  private static final double TOP = 44;
  private static final double BOTTOM = HEIGHT - 44;
  private static final List<String> COLOURS = List.of("#1668dc", "#9aa7b8", "#c2410c");
  private static final String INK = "#566377";

  private final String xTitle;
  private final String yUnit;
  private final List<String> names = new ArrayList<>();
  private final List<List<Double>> lines = new ArrayList<>();

  /** The unit follows each number on the upright axis. */
  public LineChart(String xTitle, String yUnit) {
    this.xTitle = xTitle;
    this.yUnit = yUnit;
  }

  /** Adds one of up to three lines, with its value at 0, 1, 2 and so on. */
  public LineChart add(String name, List<Double> values) {
    names.add(name);
    lines.add(values);
    return this;
  }

  /** Returns the markup of a figure for a page. */
  public String figure() {
    double last = Math.max(1, lines.stream().mapToInt(List::size).max().orElse(0) - 1);
    double most = lines.stream().flatMap(List::stream).reduce(0.0, Math::max);
    double least = lines.stream().flatMap(List::stream).reduce(0.0, Math::min);
    double step = step(Math.max(most - least, 0.01));
    long highest = Math.max(1, (long) Math.ceil(most / step));
    long lowest = (long) Math.floor(least / step);
    double pixelsPerUnit = (BOTTOM - TOP) / (step * (double) (highest - lowest));
    double zero = TOP + pixelsPerUnit * step * (double) highest;
    Svg svg = new Svg();
    svg.open("svg", "viewBox", "0 0 " + WIDTH + " " + HEIGHT, "width", WIDTH, "role", "img");
    svg.open("g", "font-size", 13, "fill", INK);
    for (long tick = lowest; tick <= highest; tick++) {
      double y = zero - pixelsPerUnit * step * (double) tick;
      svg.stroke(
          Svg.line(new Pixel(LEFT, y), new Pixel(RIGHT, y)),
          tick == 0 ? INK : "#e3e8ef",
          1,
          "butt");
      text(svg, Decimals.format(step * (double) tick) + yUnit, LEFT - 8, y + 4, "end");
    }
    long across = Math.max(1, (long) step(last));
    for (long x = 0; x <= last; x += across) {
      text(svg, Long.toString(x), LEFT + (RIGHT - LEFT) * (double) x / last, BOTTOM + 18, "middle");
    }
    text(svg, xTitle, (LEFT + RIGHT) / 2, HEIGHT - 6, "middle");
    for (int line = lines.size() - 1; line >= 0; line--) {
      StringBuilder path = new StringBuilder();
      List<Double> values = lines.get(line);
      for (int x = 0; x < values.size(); x++) {
        Pixel at =
            new Pixel(LEFT + (RIGHT - LEFT) * x / last, zero - pixelsPerUnit * values.get(x));
        path.append(x == 0 ? 'M' : 'L').append(at.path());
      }
      double key = LEFT + line * (RIGHT - LEFT) / lines.size();
      path.append(Svg.line(new Pixel(key, 16), new Pixel(key + 22, 16)));
      svg.stroke(path, COLOURS.get(line), line == 0 ? 3 : 2, "round");
      text(svg, names.get(line), key + 30, 20, "start");
    }
    return "<figure style=\"--narrowest:480px\">\n" + svg.close("g").close("svg") + "</figure>\n";
  }

  private static void text(Svg svg, String text, double x, double y, String anchor) {
    svg.withText("text", text, "x", x, "y", y, "text-anchor", anchor);
  }

  /** A round step that cuts a range into three to eight parts. */
  private static double step(double range) {
    double power = Math.pow(10, Math.floor(Math.log10(range / 3)));
    double rough = range / 3 / power;
    return power * (rough >= 5 ? 5 : rough >= 2 ? 2 : 1);
  }
}
