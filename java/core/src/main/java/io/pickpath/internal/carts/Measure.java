package io.pickpath.internal.carts;

import java.math.BigDecimal;

/** What a cart, or each of its totes, can be limited in. */
public enum Measure {
  WEIGHT("weight", "a weight of %s"),
  VOLUME("volume", "a volume of %s"),
  LINES("lines", "%s lines"),
  ORDERS("orders", "%s orders"),
  TOTES("totes", "%s totes"),
  TOTE_WEIGHT("the weight in a tote", "a weight of %s"),
  TOTE_VOLUME("the volume in a tote", "a volume of %s");

  private final String noun;
  private final String phrase;

  Measure(String noun, String phrase) {
    this.noun = noun;
    this.phrase = phrase;
  }

  public String noun() {
    return noun;
  }

  public boolean isOfATote() {
    return this == TOTE_WEIGHT || this == TOTE_VOLUME;
  }

  String describe(BigDecimal amount) {
    String text = phrase.replace("%s", amount.stripTrailingZeros().toPlainString());
    return text.startsWith("1 ") ? text.substring(0, text.length() - 1) : text;
  }
}
