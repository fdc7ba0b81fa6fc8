package io.pickpath;

import io.pickpath.internal.stock.Shortage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The stock cannot serve a list, which has taken nothing from it. If the goods are there but behind
 * a closure, the message names that.
 */
public final class ShortageException extends InvalidInputException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 10;

  private final TreeMap<Integer, Double> shortages;

  ShortageException(List<Shortage> shortages) {
    super(describe(shortages));
    this.shortages = new TreeMap<>(Sourcing.byLine(shortages));
  }

  /** The quantity that is missing, by the index of its line, from 0. */
  public SortedMap<Integer, Double> shortages() {
    return Collections.unmodifiableSortedMap(shortages);
  }

  private static String describe(List<Shortage> shortages) {
    List<String> missing = new ArrayList<>();
    List<String> blocked = new ArrayList<>();
    shortages.forEach(one -> (one.blockedBy().isEmpty() ? missing : blocked).add(one.phrase()));
    List<String> parts = new ArrayList<>();
    if (!missing.isEmpty()) {
      parts.add("missing " + firstFew(missing) + "; add stock or lower the quantity");
    }
    if (!blocked.isEmpty()) {
      parts.add("cannot reach " + firstFew(blocked) + "; lift the closure or move the goods");
    }
    return String.join("; and ", parts);
  }

  private static String firstFew(List<String> phrases) {
    int shown = Math.min(phrases.size(), MOST_IN_MESSAGE);
    return String.join(", ", phrases.subList(0, shown))
        + (shown < phrases.size() ? " and " + (phrases.size() - shown) + " more items" : "");
  }
}
