package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InvalidInputException;
import io.pickpath.Link;
import io.pickpath.Place;
import io.pickpath.StoreyLayout;
import io.pickpath.Times;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a layout that has {@code storeys} and {@code links}. */
final class StoreyReader {
  private final StoreyLayout.Builder layout = StoreyLayout.builder();
  private final Map<String, JsonValue> storeys = new LinkedHashMap<>();

  private StoreyReader() {}

  static StoreyLayout read(JsonValue root, @Nullable Times times) {
    for (String key : LayoutReader.OF_FLOOR) {
      if (root.has(key) && !key.equals("attach")) {
        throw root.get(key)
            .error(
                quote(key) + " stands beside 'storeys'. Move it into the storey that it is for.");
      }
    }
    StoreyReader reader = new StoreyReader();
    root.get("storeys").elements().forEach(reader::addStorey);
    if (reader.storeys.isEmpty()) {
      throw root.get("storeys").error("'storeys' is empty. Add at least one.");
    }
    List<JsonValue> links = root.has("links") ? root.get("links").elements() : List.of();
    for (int i = 0; i < links.size(); i++) {
      reader.addLink(links.get(i), i + 1, times != null);
    }
    JsonValue depot = root.get("depot");
    depot.blame(() -> reader.layout.depot(reader.place(depot)));
    return reader.build(root, times);
  }

  private StoreyLayout build(JsonValue root, @Nullable Times times) {
    try {
      return (times == null ? layout : layout.times(times)).build();
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      for (Map.Entry<String, JsonValue> storey : storeys.entrySet()) {
        if (message.startsWith("nothing reaches storey '" + storey.getKey() + "'")) {
          throw storey.getValue().error(message);
        }
      }
      throw root.error(message);
    }
  }

  private void addStorey(JsonValue storey) {
    storey.allowKeys(
        Stream.concat(Stream.of("name"), LayoutReader.OF_FLOOR.stream()).toArray(String[]::new));
    String name = storey.get("name").name();
    storey.blame(
        () ->
            LayoutReader.isGraph(storey)
                ? layout.storey(name, LayoutReader.graph(storey))
                : layout.storey(name, LayoutReader.aisles(storey)));
    storeys.put(name, storey);
  }

  private void addLink(JsonValue entry, int number, boolean isTimed) {
    entry.allowKeys("name", "from", "to", "length", "oneWay", "speed", "seconds");
    String name = entry.has("name") ? entry.get("name").name() : String.valueOf(number);
    // A lift may take its seconds and no step.
    boolean mayLackLength = isTimed && entry.has("seconds");
    double length = mayLackLength && !entry.has("length") ? 0 : entry.get("length").number();
    Link plain =
        entry.blame(
            () -> Link.between(name, place(entry.get("from")), place(entry.get("to")), length));
    Link link = TimesReader.paced(entry, plain, plain::speed, plain::seconds);
    entry.blame(() -> layout.link(entry.isSet("oneWay") ? link.oneWay() : link));
  }

  private Place place(JsonValue place) {
    place.allowKeys("storey", "aisle", "crossAisle", "node", "x", "y");
    String name = place.get("storey").name();
    JsonValue storey = storeys.get(name);
    if (storey == null) {
      throw place
          .get("storey")
          .error(
              (quote(place.key()) + " names the storey " + quote(name))
                  + (", which the layout does not have." + Names.suggestion(name, storeys.keySet()))
                  + " Name one of "
                  + Messages.quoteAll(storeys.keySet())
                  + ".");
    }
    if (place.has("node") || (LayoutReader.isGraph(storey) && !place.has("aisle"))) {
      return Place.atNode(name, place.allowKeys("storey", "node").get("node").name());
    }
    boolean isAcross = place.has("crossAisle");
    String walkway = isAcross ? "crossAisle" : "aisle";
    String axis = isAcross ? Axes.of(storey).across() : Axes.of(storey).along();
    String on = place.get(walkway).name();
    double at = place.allowKeys("storey", walkway, axis).get(axis).number();
    return isAcross ? Place.onCrossAisle(name, on, at) : Place.onAisle(name, on, at);
  }
}
