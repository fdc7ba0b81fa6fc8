package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.Direction;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads aisles and cross aisles. An entry is one of them or, with a pitch, a regular run. */
final class WalkwayReader {
  private static final int LONGEST_RUN = 100_000;

  private WalkwayReader() {}

  record Entry(JsonValue source, String name, double coordinate, @Nullable Direction oneWay) {
    @Nullable String end(String key) {
      return source.has(key) ? source.get(key).name() : null;
    }
  }

  static List<Entry> aisles(JsonValue entries, Axes axes, AisleLayout.Builder layout) {
    return read(
        entries,
        axes,
        axes.across(),
        Direction.UP,
        Direction.DOWN,
        walkway -> layout.aisle(aisle(walkway)));
  }

  static List<Entry> crossAisles(JsonValue entries, Axes axes, AisleLayout.Builder layout) {
    return read(
        entries,
        axes,
        axes.along(),
        Direction.RIGHT,
        Direction.LEFT,
        walkway -> layout.crossAisle(crossAisle(walkway)));
  }

  private static Aisle aisle(Entry walkway) {
    String from = walkway.end("from");
    String to = walkway.end("to");
    Aisle aisle = Aisle.at(walkway.name(), walkway.coordinate());
    aisle = from == null ? aisle : aisle.from(from);
    aisle = to == null ? aisle : aisle.to(to);
    aisle = TimesReader.atSpeed(walkway.source(), aisle, aisle::speed);
    return walkway.oneWay() == null ? aisle : aisle.oneWay(walkway.oneWay());
  }

  private static CrossAisle crossAisle(Entry walkway) {
    String from = walkway.end("from");
    String to = walkway.end("to");
    CrossAisle cross = CrossAisle.at(walkway.name(), walkway.coordinate());
    cross = from == null ? cross : cross.from(from);
    cross = to == null ? cross : cross.to(to);
    cross = TimesReader.atSpeed(walkway.source(), cross, cross::speed);
    return walkway.oneWay() == null ? cross : cross.oneWay(walkway.oneWay());
  }

  private static List<Entry> read(
      JsonValue entries,
      Axes axes,
      String axis,
      Direction rising,
      Direction falling,
      Function<Entry, ?> add) {
    List<Entry> walkways = new ArrayList<>();
    for (JsonValue entry : entries.elements()) {
      entry.allowKeys(
          "name", axis, "from", "to", "oneWay", "count", "names", "pitch", "alternate", "speed");
      boolean isRun = entry.has("count") || entry.has("names") || entry.has("pitch");
      List<String> names = isRun ? namesOfRun(entry) : List.of(entry.get("name").name());
      double first = isRun && !entry.has(axis) ? 0 : entry.get(axis).number();
      double pitch = isRun ? entry.get("pitch").number() : 0;
      boolean alternate = entry.isSet("alternate");
      Direction oneWay = null;
      if (alternate || entry.has("oneWay")) {
        String word = entry.get("oneWay").oneOf(axes.word(rising), axes.word(falling));
        oneWay = word.equals(axes.word(rising)) ? rising : falling;
      }
      for (int i = 0; i < names.size(); i++) {
        Entry walkway = new Entry(entry, names.get(i), first + i * pitch, oneWay);
        entry.blame(() -> add.apply(walkway));
        walkways.add(walkway);
        if (alternate) {
          oneWay = oneWay == rising ? falling : rising;
        }
      }
    }
    return walkways;
  }

  private static List<String> namesOfRun(JsonValue run) {
    if (run.has("names")) {
      if (run.has("name") || run.has("count")) {
        throw run.error(
            "'names' stands beside 'name' or 'count'. Give 'names' alone, or those two.");
      }
      return run.get("names").elements().stream().map(JsonValue::name).toList();
    }
    int count = run.get("count").wholeNumber(1, LONGEST_RUN);
    String first = run.has("name") ? run.get("name").name() : "1";
    return run.blame(() -> NameSeries.from(first, count));
  }

  /** Checks 'from' and 'to' here, where their lines are known. */
  static void checkEnds(List<Entry> walkways, List<Entry> crossing, String crossingKind) {
    Map<String, Double> coordinates = new LinkedHashMap<>();
    for (Entry other : crossing) {
      coordinates.put(other.name(), other.coordinate());
    }
    for (Entry walkway : walkways) {
      double from = end(walkway, "from", coordinates, crossingKind, Double.NEGATIVE_INFINITY);
      if (from > end(walkway, "to", coordinates, crossingKind, Double.POSITIVE_INFINITY)) {
        throw walkway
            .source()
            .error(
                "'from' of "
                    + quote(walkway.name())
                    + " lies beyond its 'to'. Swap them: 'from' is the end with the lower"
                    + " coordinate.");
      }
    }
  }

  private static double end(
      Entry walkway, String key, Map<String, Double> coordinates, String kind, double ifAbsent) {
    String name = walkway.end(key);
    if (name == null) {
      return ifAbsent;
    }
    Double coordinate = coordinates.get(name);
    if (coordinate == null) {
      throw walkway
          .source()
          .get(key)
          .error(
              quote(key)
                  + " names the "
                  + kind
                  + " "
                  + quote(name)
                  + ", which the layout does not have."
                  + Names.suggestion(name, coordinates.keySet())
                  + " Name one that it has.");
    }
    return coordinate;
  }
}
