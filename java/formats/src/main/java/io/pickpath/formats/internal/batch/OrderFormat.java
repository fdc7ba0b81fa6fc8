package io.pickpath.formats.internal.batch;

import io.pickpath.batch.Order;
import java.util.List;

/**
 * What a run needs of an order file.
 *
 * @param needsDue whether due times decide who waits, so that a faulty one cannot be passed over
 * @param ofItems whether the lines give items, whose bins are chosen from a stock
 * @param groupBy the headers whose values keep orders apart
 * @param isHistory whether the orders were picked already, so that a list may say on which cart
 */
public record OrderFormat(
    Use weights,
    Use volumes,
    boolean needsDue,
    boolean ofItems,
    List<String> groupBy,
    Terminals terminals,
    boolean isHistory) {

  /** For orders that are still to be picked. */
  public OrderFormat(
      Use weights,
      Use volumes,
      boolean needsDue,
      boolean ofItems,
      List<String> groupBy,
      Terminals terminals) {
    this(weights, volumes, needsDue, ofItems, groupBy, terminals, false);
  }

  /** All that the file has, with each start or end as one code. */
  public static final OrderFormat AS_GIVEN =
      new OrderFormat(Use.IF_PRESENT, Use.IF_PRESENT, false, false, List.of(), new Codes());

  /** The same, for lines that name items. */
  public static final OrderFormat OF_ITEMS =
      new OrderFormat(Use.IF_PRESENT, Use.IF_PRESENT, false, true, List.of(), new Codes());

  static final String ANYWHERE = "anywhere";

  /** What to do about the weights or the volumes. */
  public enum Use {
    REQUIRED,
    IF_PRESENT,
    /** Left as text, so that a gap in a column that no limit needs stops nothing. */
    CARRIED
  }

  /** What the text of a start or an end means. */
  public interface Terminals {
    /** Returns whether a walk can start or end there. */
    boolean isKnown(String text);

    /** Sets the order's start and end. Either is empty if the file gives none. */
    void set(Order.Builder order, String start, String end);
  }

  private static final class Codes implements Terminals {
    @Override
    public boolean isKnown(String text) {
      return true;
    }

    @Override
    public void set(Order.Builder order, String start, String end) {
      if (start.equals(ANYWHERE)) {
        order.startAnywhere();
      } else if (!start.isEmpty()) {
        order.start(start);
      }
      if (end.equals(ANYWHERE)) {
        order.endAnywhere();
      } else if (!end.isEmpty()) {
        order.end(end);
      }
    }
  }
}
