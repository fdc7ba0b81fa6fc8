package io.pickpath.app.internal.replay;

import java.util.List;
import java.util.Locale;

/** A way to pick a history on one floor. */
interface Lever {
  /** The levers, each on top of those before it. */
  enum Kind {
    TODAY("as it was picked"),
    SEQUENCE("the same carts by the best route"),
    CARTS("better carts from the waiting orders"),
    BINS("the best bins for each cart"),
    SLOTS("the items in their new slots");

    final String meaning;

    Kind(String meaning) {
      this.meaning = meaning;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Kind kind();

  /** Returns the trips of so many pickers, in the order in which they begin. */
  List<Trip> replay(int pickers);

  /** Returns whether an order that this trip makes late would be late with any number of them. */
  boolean isHopeless(PastOrder order, Trip trip);
}
