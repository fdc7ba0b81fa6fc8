package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.GraphLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.Times;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.output.Decimals;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a layout from the JSON of a layout file. */
final class LayoutReader {
  static final int VERSION = 1;

  /** The keys of a floor, which is the whole layout or one of its storeys. */
  static final List<String> OF_FLOOR =
      List.of("aislesAlong", "attach", "aisles", "crossAisles", "nodes", "edges", "locationRules");

  private static final List<String> OF_SITE =
      List.of("version", "name", "unit", "storeys", "links", "depot", "times");

  private LayoutReader() {}

  static Layout read(JsonValue root) {
    JsonValue version = root.find("version");
    if (version != null && version.number() != VERSION) {
      throw version.error(
          "the layout has version "
              + Decimals.format(version.number())
              + ", but this pickpath reads version "
              + VERSION
              + ". Correct it, or use a newer pickpath.");
    }
    root.allowKeys(Stream.concat(OF_SITE.stream(), OF_FLOOR.stream()).toArray(String[]::new));
    Times times = root.has("times") ? TimesReader.read(root.get("times")) : null;
    if (root.has("storeys")) {
      return StoreyReader.read(root, times);
    }
    if (root.has("links")) {
      throw root.get("links")
          .error("'links' join storeys, and the layout has none. Put each floor into 'storeys'.");
    }
    return isGraph(root) ? wholeGraph(root, times) : wholeGrid(root, times);
  }

  static boolean isGraph(JsonValue floor) {
    boolean isGraph = floor.has("nodes") || floor.has("edges");
    if (isGraph && (floor.has("aisles") || floor.has("crossAisles"))) {
      throw floor.error(
          "the layout mixes 'aisles' and 'crossAisles' with 'nodes' and 'edges'. Keep one pair.");
    }
    if (isGraph && (floor.has("aislesAlong") || floor.has("attach"))) {
      throw floor.error(
          "'aislesAlong' and 'attach' need aisles, and the layout is a graph. Remove them.");
    }
    return isGraph;
  }

  static AisleLayout.Builder aisles(JsonValue floor) {
    Axes axes = Axes.of(floor);
    AisleLayout.Builder layout = AisleLayout.builder().aislesAlongX(axes.isTurned());
    List<WalkwayReader.Entry> aisles = WalkwayReader.aisles(floor.get("aisles"), axes, layout);
    List<WalkwayReader.Entry> crossAisles =
        WalkwayReader.crossAisles(floor.get("crossAisles"), axes, layout);
    WalkwayReader.checkEnds(aisles, crossAisles, "cross aisle");
    WalkwayReader.checkEnds(crossAisles, aisles, "aisle");
    return layout;
  }

  static GraphLayout.Builder graph(JsonValue floor) {
    GraphLayout.Builder layout = GraphLayout.builder();
    for (JsonValue node : floor.get("nodes").elements()) {
      node.allowKeys("id", "x", "y");
      node.blame(
          () -> layout.node(node.get("id").name(), node.get("x").number(), node.get("y").number()));
    }
    for (JsonValue edge : floor.get("edges").elements()) {
      edge.allowKeys("from", "to", "length", "oneWay", "speed", "seconds");
      edge.blame(() -> addEdge(edge, layout));
      TimesReader.paced(edge, layout, layout::edgeSpeed, layout::edgeSeconds);
    }
    return layout;
  }

  private static AisleLayout wholeGrid(JsonValue root, @Nullable Times times) {
    Axes axes = Axes.of(root);
    AisleLayout.Builder layout = times == null ? aisles(root) : aisles(root).times(times);
    JsonValue depot = root.get("depot").allowKeys("aisle", "y", "crossAisle", "x");
    if (depot.has("crossAisle")) {
      depot.allowKeys("crossAisle", axes.across());
      depot.blame(
          () ->
              layout.depotOnCrossAisle(
                  depot.get("crossAisle").name(), depot.get(axes.across()).number()));
    } else {
      depot.allowKeys("aisle", axes.along());
      depot.blame(() -> layout.depot(depot.get("aisle").name(), depot.get(axes.along()).number()));
    }
    try {
      return layout.build();
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      throw (message.contains("depot") ? depot : root).error(message);
    }
  }

  private static GraphLayout wholeGraph(JsonValue root, @Nullable Times times) {
    GraphLayout.Builder layout = times == null ? graph(root) : graph(root).times(times);
    JsonValue depot = root.get("depot").allowKeys("node");
    return depot.blame(() -> layout.depot(depot.get("node").name()).build());
  }

  private static GraphLayout.Builder addEdge(JsonValue edge, GraphLayout.Builder layout) {
    String from = edge.get("from").name();
    String to = edge.get("to").name();
    boolean oneWay = edge.isSet("oneWay");
    if (!edge.has("length")) {
      return oneWay ? layout.oneWayEdge(from, to) : layout.edge(from, to);
    }
    double length = edge.get("length").number();
    return oneWay ? layout.oneWayEdge(from, to, length) : layout.edge(from, to, length);
  }
}
