package io.pickpath.formats.internal.layout;

import io.pickpath.InputProblem;
import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.Walkway;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/**
 * Notices locations whose x and y lie far outside the floor. Any point attaches to some walkway, so
 * another unit or origin would otherwise give wrong routes that look right.
 */
final class StrayPoints {
  /** Racks stand beside the outer walkways, by far less than this share of the floor's size. */
  private static final double MARGIN = 0.25;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private int strays;
  private int firstLine;
  private String first = "";

  StrayPoints(Layout layout) {
    for (Walkway way : layout.walkways()) {
      for (Point end : List.of(way.from(), way.to())) {
        xs.accept(end.x());
        ys.accept(end.y());
      }
    }
  }

  void note(String code, double x, double y, int line) {
    double size = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    if (Math.max(beyond(xs, x), beyond(ys, y)) > MARGIN * size && strays++ == 0) {
      firstLine = line;
      first = Messages.quote(code) + " at x " + Decimals.format(x) + ", y " + Decimals.format(y);
    }
  }

  void warn(Source file, Consumer<InputProblem> warnings) {
    if (strays > 0) {
      String others = strays == 1 ? "" : " (like " + Messages.count(strays - 1, "more row") + ")";
      warnings.accept(
          Messages.problem(
              file,
              firstLine,
              first
                  + others
                  + " lies far outside the floor, which spans x "
                  + span(xs)
                  + " and y "
                  + span(ys)
                  + ". Check that both files have the same unit, origin and axes."));
    }
  }

  private static double beyond(DoubleSummaryStatistics range, double value) {
    return Math.max(range.getMin() - value, value - range.getMax());
  }

  private static String span(DoubleSummaryStatistics range) {
    return Decimals.format(range.getMin()) + " to " + Decimals.format(range.getMax());
  }
}
