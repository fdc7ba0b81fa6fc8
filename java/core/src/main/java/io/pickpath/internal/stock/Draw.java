package io.pickpath.internal.stock;

import java.util.List;

/** What some lines take of one item, and the rows that would serve them as well. */
public final class Draw {
  /** A reservation that makes room for another list. */
  public record Move(Draw reservation, List<Take> from, List<Take> to) {}

  final int item;

  /** Counted from the item's first row. */
  final int[] permitted;

  /** Changes when the draw is a reservation, and is moved. */
  List<Take> takes;

  Draw(int item, int[] permitted, List<Take> takes) {
    this.item = item;
    this.permitted = permitted;
    this.takes = takes;
  }
}
