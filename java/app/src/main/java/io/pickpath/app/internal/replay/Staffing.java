package io.pickpath.app.internal.replay;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One lever with each number of pickers that was tried. Each is a replay of its own, since the
 * number of pickers decides how long they wait, and so what is on the carts.
 */
final class Staffing {
  /** The numbers of pickers to try, both included. */
  record Range(int fewest, int most) {
    private static final Pattern FORM =
        Pattern.compile("(\\d{1,4})(?: *(?:\\.\\.|-) *(\\d{1,4}))?");

    static Range parse(String text) {
      Matcher found = FORM.matcher(text.strip());
      if (found.matches()) {
        int fewest = Integer.parseInt(found.group(1));
        int most = found.group(2) == null ? fewest : Integer.parseInt(found.group(2));
        if (fewest >= 1 && most >= fewest) {
          return new Range(fewest, most);
        }
      }
      throw new InvalidInputException(
          Messages.quote(text)
              + " is no number of pickers. Give one from 1 to 9999, or a range such as 3..12.");
    }
  }

  static final Option<Range> PICKERS =
      Option.of(
          "pickers",
          Option.Type.TEXT,
          "N[..M]",
          "How many pickers work, or a range to try (default: find the fewest that meet every"
              + " cut-off).",
          Range::parse);

  private final Lever lever;
  private final History history;
  private final NavigableMap<Integer, Scenario> tried = new TreeMap<>();

  /** With its trips: the fewest pickers that meet every cut-off so far, or else the most tried. */
  private @Nullable Scenario chosen;

  Staffing(Lever lever, History history) {
    this.lever = lever;
    this.history = history;
  }

  Staffing tryEach(Range range) {
    IntStream.rangeClosed(range.fewest(), range.most()).forEach(this::meetsCutOffs);
    return this;
  }

  /**
   * Finds a number that meets every cut-off while one fewer does not, in growing steps from a
   * guess.
   */
  Staffing search(int guess) {
    int tooFew = 0;
    int enough = guess;
    for (int step = 1; !meetsCutOffs(enough); step *= 2) {
      if (chosen().trips().stream().allMatch(trip -> trip.picker() < chosen().pickers())) {
        return this; // One never had a cart, so more would not help.
      }
      tooFew = enough;
      enough += step;
    }
    for (int step = 1; enough - tooFew > 1; step *= 2) {
      int between = Math.max(enough - Math.min(step, enough), (tooFew + enough) / 2);
      if (meetsCutOffs(between)) {
        enough = between;
      } else {
        tooFew = between;
      }
    }
    return this;
  }

  private boolean meetsCutOffs(int pickers) {
    Scenario scenario = Scenario.of(lever, pickers, history);
    tried.put(pickers, scenario.withoutTrips());
    if (pickers == fewest().orElse(tried.lastKey())) {
      chosen = scenario;
    }
    return scenario.meetsCutOffs();
  }

  Scenario chosen() {
    return Objects.requireNonNull(chosen);
  }

  /** Returns the fewest of the pickers tried that meet every cut-off that can be met. */
  OptionalInt fewest() {
    return tried.values().stream()
        .filter(Scenario::meetsCutOffs)
        .mapToInt(Scenario::pickers)
        .findFirst();
  }

  /** Returns whether it is known that one picker fewer than the {@link #fewest} is not enough. */
  boolean isTight() {
    return fewest().stream().anyMatch(fewest -> fewest == 1 || tried.containsKey(fewest - 1));
  }

  /** Returns the scenario of so many pickers, without its trips. */
  Scenario with(int pickers) {
    return tried.computeIfAbsent(
        pickers, count -> Scenario.of(lever, count, history).withoutTrips());
  }

  List<Integer> numbersTried() {
    return List.copyOf(tried.keySet());
  }
}
