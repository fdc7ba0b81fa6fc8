package io.pickpath.internal.carts;

import java.math.BigDecimal;

/** An order as a cart's limits see it. */
public interface Goods {
  int lines();

  /** The line's location or item, for a message. */
  String name(int line);

  BigDecimal weight(int line);

  BigDecimal volume(int line);

  BigDecimal weight();

  BigDecimal volume();
}
