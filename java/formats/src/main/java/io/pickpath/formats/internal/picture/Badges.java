package io.pickpath.formats.internal.picture;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Marks points of a panel, with labels that cover neither the marks nor each other. */
final class Badges {
  static final String STOP = "#d9480f";
  static final String TERMINAL = "#14304f";
  static final String LINK = "#7b3294";

  private static final double HEIGHT = 17;
  private static final int CELL = 2;
  private static final int FARTHEST_SHIFT = 6;

  private final Projection projection;
  private final Svg marks = new Svg();
  private final Svg badges = new Svg();
  private final Svg leaders = new Svg();

  /** Which squares of the picture, {@link #CELL} pixels a side, are covered. */
  private final BitSet covered = new BitSet();

  Badges(Projection projection) {
    this.projection = projection;
  }

  /** Marks a place such as the depot with a square, and always names it. */
  void place(Pixel at, String label, String colour) {
    marks.empty(
        "rect",
        "x",
        at.x() - 7,
        "y",
        at.y() - 7,
        "width",
        14,
        "height",
        14,
        "rx",
        3,
        "fill",
        colour);
    cover(at, 14, 14);
    double width = 14 + 6.6 * label.length();
    Pixel below = new Pixel(at.x(), at.y() + 20);
    boolean atFront = at.y() > projection.height() - projection.margin - 2;
    Pixel free = atFront && isFree(below, width) ? below : freeSpot(at, width, 3 * FARTHEST_SHIFT);
    badge(at, free == null ? below : free, width, label, colour, label);
  }

  /** Marks a stop with a dot. In a crowd the label is left out, and the tooltip remains. */
  void dot(Pixel at, String label, String tooltip) {
    marks.open("circle", "cx", at.x(), "cy", at.y(), "r", 3.6, "fill", STOP, "stroke", "#fff");
    marks.withText("title", tooltip).close("circle");
    double width = Math.max(HEIGHT, label.length() == 1 ? 0 : 6 + 7.2 * label.length());
    Pixel centre = freeSpot(at, width, FARTHEST_SHIFT);
    if (centre != null) {
      badge(at, centre, width, label, STOP, tooltip);
    }
  }

  void drawOn(Svg svg) {
    svg.markup(leaders.toString()).markup(marks.toString());
    svg.open("g", "class", "badges", "font-size", 11, "font-weight", 700, "text-anchor", "middle");
    svg.markup(badges.toString()).close("g");
  }

  /** Returns the nearest free place beside a point, or null in a crowd. */
  private @Nullable Pixel freeSpot(Pixel at, double width, int farthest) {
    for (int step = 0; step <= 2 * farthest; step++) {
      int shift = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      for (int side = 1; side >= -1; side -= 2) {
        Pixel centre = new Pixel(at.x() + side * (10 + width / 2), at.y() + shift * 6.0);
        if (isFree(centre, width)) {
          return centre;
        }
      }
    }
    return null;
  }

  private void badge(
      Pixel at, Pixel centre, double width, String label, String colour, String tooltip) {
    cover(centre, width, HEIGHT);
    leaders.stroke(Svg.line(at, centre), colour, 1, "butt");
    badges.open("g").withText("title", tooltip);
    badges.empty(
        "rect",
        "x",
        centre.x() - width / 2,
        "y",
        centre.y() - HEIGHT / 2,
        "width",
        width,
        "height",
        HEIGHT,
        "rx",
        HEIGHT / 2,
        "fill",
        colour);
    badges.withText("text", label, "x", centre.x(), "y", centre.y() + 4, "fill", "#fff").close("g");
  }

  private boolean isFree(Pixel centre, double width) {
    if (centre.x() < width / 2 || centre.x() + width / 2 > projection.width()) {
      return false;
    }
    for (int row = cell(centre.y() - HEIGHT / 2); row <= cell(centre.y() + HEIGHT / 2); row++) {
      if (!covered
          .get(index(row, centre.x() - width / 2), index(row, centre.x() + width / 2) + 1)
          .isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Keeps labels off a box around the centre. */
  void cover(Pixel centre, double width, double height) {
    for (int row = cell(centre.y() - height / 2); row <= cell(centre.y() + height / 2); row++) {
      covered.set(index(row, centre.x() - width / 2), index(row, centre.x() + width / 2) + 1);
    }
  }

  private int index(int row, double x) {
    return row * (projection.width() / CELL + 1) + cell(x);
  }

  private static int cell(double coordinate) {
    return (int) Math.max(0, coordinate / CELL);
  }
}
