package io.pickpath;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stock cannot serve a list, which has taken nothing from it. */
public final class ShortageException extends InvalidInputException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 10;

  private final TreeMap<Integer, Double> shortages;

  ShortageException(List<String> complaints, SortedMap<Integer, Double> shortages) {
    super(describe(complaints));
    this.shortages = new TreeMap<>(shortages);
  }

  /** The quantity that is missing, by the index of its line, from 0. */
  public SortedMap<Integer, Double> shortages() {
    return Collections.unmodifiableSortedMap(shortages);
  }

  private static String describe(List<String> complaints) {
    int shown = Math.min(complaints.size(), MOST_IN_MESSAGE);
    return "missing "
        + String.join(", ", complaints.subList(0, shown))
        + (shown < complaints.size() ? " and " + (complaints.size() - shown) + " more items" : "")
        + "; add stock or lower the quantity";
  }
}
