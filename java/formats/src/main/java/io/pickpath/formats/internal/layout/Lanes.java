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
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads aisles and cross aisles. An entry is one of them or, with a pitch, a regular run. */
final class Lanes {
  private static final int LONGEST_RUN = 100_000;

  private Lanes() {}

  record Lane(JsonValue source, String name, double coordinate, @Nullable Direction oneWay) {
    @Nullable String end(String key) {
      return source.has(key) ? source.get(key).name() : null;
    }
  }

  static List<Lane> aisles(JsonValue entries, AisleLayout.Builder layout) {
    return read(entries, "x", Direction.UP, Direction.DOWN, lane -> layout.aisle(aisle(lane)));
  }

  static List<Lane> crossAisles(JsonValue entries, AisleLayout.Builder layout) {
    return read(
        entries, "y", Direction.RIGHT, Direction.LEFT, lane -> layout.crossAisle(crossAisle(lane)));
  }

  private static Aisle aisle(Lane lane) {
    String from = lane.end("from");
    String to = lane.end("to");
    Aisle aisle = Aisle.at(lane.name(), lane.coordinate());
    aisle = from == null ? aisle : aisle.from(from);
    aisle = to == null ? aisle : aisle.to(to);
    return lane.oneWay() == null ? aisle : aisle.oneWay(lane.oneWay());
  }

  private static CrossAisle crossAisle(Lane lane) {
    String from = lane.end("from");
    String to = lane.end("to");
    CrossAisle cross = CrossAisle.at(lane.name(), lane.coordinate());
    cross = from == null ? cross : cross.from(from);
    cross = to == null ? cross : cross.to(to);
    return lane.oneWay() == null ? cross : cross.oneWay(lane.oneWay());
  }

  private static List<Lane> read(
      JsonValue entries, String axis, Direction rising, Direction falling, Function<Lane, ?> add) {
    List<Lane> lanes = new ArrayList<>();
    for (JsonValue entry : entries.elements()) {
      entry.allowKeys("name", axis, "from", "to", "oneWay", "count", "names", "pitch", "alternate");
      boolean isRun = entry.has("count") || entry.has("names") || entry.has("pitch");
      List<String> names = isRun ? namesOfRun(entry) : List.of(entry.get("name").name());
      double first = isRun && !entry.has(axis) ? 0 : entry.get(axis).number();
      double pitch = isRun ? entry.get("pitch").number() : 0;
      boolean alternate = entry.isSet("alternate");
      Direction oneWay = null;
      if (alternate || entry.has("oneWay")) {
        String word = entry.get("oneWay").oneOf(word(rising), word(falling));
        oneWay = word.equals(word(rising)) ? rising : falling;
      }
      for (int i = 0; i < names.size(); i++) {
        Lane lane = new Lane(entry, names.get(i), first + i * pitch, oneWay);
        entry.blame(() -> add.apply(lane));
        lanes.add(lane);
        if (alternate) {
          oneWay = oneWay == rising ? falling : rising;
        }
      }
    }
    return lanes;
  }

  static String word(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT);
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
  static void checkEnds(List<Lane> lanes, List<Lane> crossing, String crossingKind) {
    Map<String, Double> coordinates = new LinkedHashMap<>();
    for (Lane other : crossing) {
      coordinates.put(other.name(), other.coordinate());
    }
    for (Lane lane : lanes) {
      double from = end(lane, "from", coordinates, crossingKind, Double.NEGATIVE_INFINITY);
      if (from > end(lane, "to", coordinates, crossingKind, Double.POSITIVE_INFINITY)) {
        throw lane.source()
            .error(
                "'from' of "
                    + quote(lane.name())
                    + " lies beyond its 'to'. Swap them: 'from' is the end with the lower"
                    + " coordinate.");
      }
    }
  }

  private static double end(
      Lane lane, String key, Map<String, Double> coordinates, String kind, double ifAbsent) {
    String name = lane.end(key);
    if (name == null) {
      return ifAbsent;
    }
    Double coordinate = coordinates.get(name);
    if (coordinate == null) {
      throw lane.source()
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
