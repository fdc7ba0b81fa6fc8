package io.pickpath.study.internal.storage;

import java.util.Locale;

/** Where the rows lie between two cross aisles. The thesis's two experiments differ in this. */
public enum Geometry {
  /** A block is as long as it has rows, and its first row lies on the cross aisle. */
  THESIS(0),
  /** The first and the last row each lie one unit from their cross aisle. */
  KUEHNE_NAGEL(1);

  private final int margin;

  Geometry(int margin) {
    this.margin = margin;
  }

  int margin() {
    return margin;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
