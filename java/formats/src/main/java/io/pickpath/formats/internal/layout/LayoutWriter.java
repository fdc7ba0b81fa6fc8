package io.pickpath.formats.internal.layout;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.Link;
import io.pickpath.Place;
import io.pickpath.Point;
import io.pickpath.StoreyLayout;
import io.pickpath.Times;
import io.pickpath.Walkway;
import io.pickpath.formats.internal.output.JsonOutput;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes a layout file in its long form. */
public final class LayoutWriter {
  private static final int SAMPLE_STAIRS = 10;

  private LayoutWriter() {}

  public static void write(Layout layout, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("version", LayoutReader.VERSION);
    if (layout instanceof StoreyLayout site) {
      writeStoreys(site, json);
    } else if (layout instanceof AisleLayout aisles) {
      writeAisles(aisles, json, () -> {});
      writeDepot("", aisles, json);
    } else if (layout instanceof GraphLayout graph) {
      writeGraph(graph, json);
      json.beginObject("depot").field("node", graph.depotNode().id()).end();
    }
    layout.times().ifPresent(times -> writeTimes(times, json));
    json.end();
  }

  /**
   * Writes drafted storeys, the first of which has the depot, with no links yet. A draft also says
   * that locations join the nearest aisle by their x and y.
   */
  public static void writeDraft(Map<String, AisleLayout> storeys, String comment, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("version", LayoutReader.VERSION);
    json.breakLine().field("comment", comment).breakLine().field("attach", "aisles");
    Map.Entry<String, AisleLayout> home = storeys.entrySet().iterator().next();
    if (storeys.size() == 1) {
      writeAisles(home.getValue(), json, json::breakLine);
    } else {
      json.breakLine().beginArray("storeys");
      storeys.forEach(
          (name, storey) -> {
            writeAisles(storey, json.beginObject().field("name", name), json::breakLine);
            json.end();
          });
      json.end().breakLine().beginArray("links").end();
    }
    writeDepot(home.getKey(), home.getValue(), json.breakLine());
    json.end();
  }

  /**
   * Returns the member "links" with stairs from the first storey to each other, to be corrected.
   */
  public static String sampleLinks(Map<String, AisleLayout> storeys) {
    List<Map.Entry<String, AisleLayout>> all = new ArrayList<>(storeys.entrySet());
    List<String> links = new ArrayList<>();
    for (Map.Entry<String, AisleLayout> storey : all.subList(1, all.size())) {
      StringWriter link = new StringWriter();
      JsonOutput json = new JsonOutput(link).beginObject().field("name", "stairs");
      writeFirstAisleEnd(all.get(0), json.beginObject("from"));
      writeFirstAisleEnd(storey, json.end().beginObject("to"));
      json.end().field("length", SAMPLE_STAIRS).end();
      links.add("  " + link.toString().strip());
    }
    return "\"links\": [\n" + String.join(",\n", links) + "],";
  }

  private static void writeFirstAisleEnd(Map.Entry<String, AisleLayout> storey, JsonOutput json) {
    Walkway aisle = storey.getValue().walkways().get(0);
    boolean alongX = storey.getValue().hasAislesAlongX();
    json.field("storey", storey.getKey()).field("aisle", aisle.name());
    json.field(alongX ? "x" : "y", alongX ? aisle.from().x() : aisle.from().y());
  }

  private static void writeAisles(AisleLayout layout, JsonOutput json, Runnable beforeMember) {
    Axes axes = Axes.of(layout);
    if (axes.isTurned()) {
      beforeMember.run();
      json.field("aislesAlong", "x");
    }
    beforeMember.run();
    json.beginArray("aisles");
    for (Aisle aisle : layout.aisles()) {
      json.beginObject().field("name", aisle.name()).field(axes.across(), aisle.x());
      writePace(aisle.speed(), OptionalDouble.empty(), json);
      endWalkway(json, aisle.from(), aisle.to(), aisle.oneWay().map(axes::word));
    }
    json.end();
    beforeMember.run();
    json.beginArray("crossAisles");
    for (CrossAisle cross : layout.crossAisles()) {
      json.beginObject().field("name", cross.name()).field(axes.along(), cross.y());
      writePace(cross.speed(), OptionalDouble.empty(), json);
      endWalkway(json, cross.from(), cross.to(), cross.oneWay().map(axes::word));
    }
    json.end();
  }

  private static void endWalkway(
      JsonOutput json, Optional<String> from, Optional<String> to, Optional<String> oneWay) {
    from.ifPresent(name -> json.field("from", name));
    to.ifPresent(name -> json.field("to", name));
    oneWay.ifPresent(word -> json.field("oneWay", word));
    json.end();
  }

  private static void writeDepot(String storey, AisleLayout layout, JsonOutput json) {
    Point depot = layout.depot();
    List<Walkway> walkways = layout.walkways();
    for (int i = 0; i < walkways.size(); i++) {
      Walkway way = walkways.get(i);
      if (between(depot.x(), way.from().x(), way.to().x())
          && between(depot.y(), way.from().y(), way.to().y())) {
        boolean isAisle = i < layout.aisles().size();
        boolean byY = isAisle != layout.hasAislesAlongX();
        json.beginObject("depot");
        if (!storey.isEmpty()) {
          json.field("storey", storey);
        }
        json.field(isAisle ? "aisle" : "crossAisle", way.name())
            .field(byY ? "y" : "x", byY ? depot.y() : depot.x())
            .end();
        return;
      }
    }
  }

  private static boolean between(double value, double a, double b) {
    return value >= Math.min(a, b) && value <= Math.max(a, b);
  }

  private static void writeGraph(GraphLayout layout, JsonOutput json) {
    json.beginArray("nodes");
    for (GraphLayout.Node node : layout.nodes()) {
      json.beginObject().field("id", node.id());
      json.field("x", node.position().x()).field("y", node.position().y()).end();
    }
    json.end().beginArray("edges");
    for (GraphLayout.Edge edge : layout.edges()) {
      json.beginObject().field("from", edge.from().id()).field("to", edge.to().id());
      json.field("length", edge.length());
      writePace(edge.speed(), edge.seconds(), json);
      if (edge.isOneWay()) {
        json.field("oneWay", true);
      }
      json.end();
    }
    json.end();
  }

  private static void writeStoreys(StoreyLayout site, JsonOutput json) {
    json.beginArray("storeys");
    site.storeys()
        .forEach(
            (name, storey) -> {
              json.beginObject().field("name", name);
              if (storey instanceof AisleLayout aisles) {
                writeAisles(aisles, json, () -> {});
              } else {
                writeGraph((GraphLayout) storey, json);
              }
              json.end();
            });
    json.end().beginArray("links");
    for (Link link : site.links()) {
      json.beginObject().field("name", link.name());
      writePlace("from", link.from(), site, json);
      writePlace("to", link.to(), site, json);
      json.field("length", link.length());
      writePace(link.speed(), link.seconds(), json);
      if (link.isOneWay()) {
        json.field("oneWay", true);
      }
      json.end();
    }
    writePlace("depot", site.depotPlace(), site, json.end());
  }

  private static void writePlace(String key, Place place, StoreyLayout site, JsonOutput json) {
    String storey = site.position(place).storey();
    Axes axes = Axes.of(Objects.requireNonNull(site.storeys().get(storey)));
    json.beginObject(key).field("storey", storey);
    place
        .aisle()
        .ifPresent(name -> json.field("aisle", name).field(axes.along(), place.coordinate()));
    place
        .crossAisle()
        .ifPresent(name -> json.field("crossAisle", name).field(axes.across(), place.coordinate()));
    place.node().ifPresent(id -> json.field("node", id));
    json.end();
  }

  private static void writeTimes(Times times, JsonOutput json) {
    json.beginObject("times").field("speed", exact(times.speed()));
    json.field("list", exact(times.perList())).field("stop", exact(times.perStop()));
    json.field("line", exact(times.perLine())).beginObject("levels");
    times.levels().forEach((level, seconds) -> json.field(level, exact(seconds)));
    json.end().end();
  }

  private static void writePace(OptionalDouble speed, OptionalDouble seconds, JsonOutput json) {
    speed.ifPresent(value -> json.field("speed", exact(value)));
    seconds.ifPresent(value -> json.field("seconds", exact(value)));
  }

  /** Unlike lengths, speeds and seconds are not rounded. */
  private static BigDecimal exact(double value) {
    return BigDecimal.valueOf(value);
  }
}
