package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.Times;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.internal.names.Codes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads a layout's {@code times}, and the speed or seconds of a single walkway. */
final class TimesReader {
  private TimesReader() {}

  static Times read(JsonValue entry) {
    JsonValue speed = entry.allowKeys("speed", "list", "stop", "line", "levels").get("speed");
    Times times = speed.blame(() -> Times.atSpeed(speed.number()));
    times = with(times, entry.find("list"), Times::perList);
    times = with(times, entry.find("stop"), Times::perStop);
    times = with(times, entry.find("line"), Times::perLine);
    Set<String> seen = new HashSet<>();
    for (JsonValue level : levels(entry)) {
      if (!seen.add(Codes.plain(level.key()))) {
        throw level.error("level " + quote(level.key()) + " is given twice. Keep one.");
      }
      times = with(times, level, (old, seconds) -> old.level(Names.clean(level.key()), seconds));
    }
    return times;
  }

  private static List<JsonValue> levels(JsonValue times) {
    List<JsonValue> levels = times.has("levels") ? times.get("levels").members() : List.of();
    return levels.stream().filter(level -> !level.key().equals("comment")).toList();
  }

  /** Returns a walkway with the speed or the seconds that its entry gives. */
  static <T> T paced(JsonValue entry, T usual, DoubleFunction<T> at, DoubleFunction<T> taking) {
    JsonValue seconds = entry.find("seconds");
    if (seconds == null) {
      return atSpeed(entry, usual, at);
    }
    if (entry.has("speed")) {
      throw seconds.error("'seconds' stands beside 'speed'. Keep one of them.");
    }
    return seconds.blame(() -> taking.apply(seconds.number()));
  }

  /** Returns a walkway with the speed that its entry gives. */
  static <T> T atSpeed(JsonValue entry, T usual, DoubleFunction<T> at) {
    JsonValue speed = entry.find("speed");
    return speed == null ? usual : speed.blame(() -> at.apply(speed.number()));
  }

  /**
   * Warns of what would change no route: speeds without times, and levels that no location has.
   *
   * @param levels those of the locations; null if any level may occur
   */
  static void warnOfUnused(
      JsonValue root, @Nullable Set<String> levels, Consumer<InputProblem> warnings) {
    if (!root.has("times")) {
      JsonValue pace = firstPace(root);
      if (pace != null) {
        String message =
            (quote(pace.key()) + " has no effect, as the layout has no 'times', so routes are the")
                + " shortest and not the quickest. Add \"times\": {\"speed\": 1.2}, with your"
                + " speed.";
        warnings.accept(pace.error(message).problem());
      }
      return;
    }
    for (JsonValue level : levels(root.get("times"))) {
      if (levels != null && !levels.contains(Codes.plain(level.key()))) {
        String remedy =
            levels.isEmpty()
                ? " Give the locations a column 'level', or the location rule a {level}."
                : " Their levels are " + Messages.quoteAll(new TreeSet<>(levels)) + ".";
        String message =
            "no location is on level " + quote(level.key()) + ", so its seconds never count.";
        warnings.accept(level.error(message + remedy).problem());
      }
    }
  }

  /** Returns the first speed or seconds of a walkway or link, or null. */
  private static @Nullable JsonValue firstPace(JsonValue floor) {
    for (String kind : List.of("aisles", "crossAisles", "edges", "links", "storeys")) {
      for (JsonValue entry : floor.has(kind) ? floor.get(kind).elements() : List.<JsonValue>of()) {
        JsonValue pace = entry.has("speed") ? entry.find("speed") : entry.find("seconds");
        pace = kind.equals("storeys") ? firstPace(entry) : pace;
        if (pace != null) {
          return pace;
        }
      }
    }
    return null;
  }

  private static Times with(
      Times times, @Nullable JsonValue seconds, BiFunction<Times, Double, Times> set) {
    return seconds == null ? times : seconds.blame(() -> set.apply(times, seconds.number()));
  }
}
