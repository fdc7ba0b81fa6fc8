package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.GraphLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.output.Decimals;
import java.util.List;

/** Builds a layout from the JSON of a layout file. */
final class LayoutReader {
  static final int VERSION = 1;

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
    root.allowKeys(
        "version",
        "name",
        "unit",
        "aislesAlong",
        "attach",
        "aisles",
        "crossAisles",
        "nodes",
        "edges",
        "depot",
        "locationRules");
    boolean isGraph = root.has("nodes") || root.has("edges");
    if (isGraph && (root.has("aisles") || root.has("crossAisles"))) {
      throw root.error(
          "the layout mixes 'aisles' and 'crossAisles' with 'nodes' and 'edges'. Keep one pair.");
    }
    if (isGraph && (root.has("aislesAlong") || root.has("attach"))) {
      throw root.error(
          "'aislesAlong' and 'attach' need aisles, and the layout is a graph. Remove them.");
    }
    return isGraph ? graph(root) : aisles(root);
  }

  private static AisleLayout aisles(JsonValue root) {
    Axes axes =
        Axes.of(root.has("aislesAlong") && root.get("aislesAlong").oneOf("x", "y").equals("x"));
    AisleLayout.Builder layout = AisleLayout.builder().aislesAlongX(axes.isTurned());
    List<WalkwayReader.Entry> aisles = WalkwayReader.aisles(root.get("aisles"), axes, layout);
    List<WalkwayReader.Entry> crossAisles =
        WalkwayReader.crossAisles(root.get("crossAisles"), axes, layout);
    WalkwayReader.checkEnds(aisles, crossAisles, "cross aisle");
    WalkwayReader.checkEnds(crossAisles, aisles, "aisle");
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

  private static GraphLayout graph(JsonValue root) {
    GraphLayout.Builder layout = GraphLayout.builder();
    for (JsonValue node : root.get("nodes").elements()) {
      node.allowKeys("id", "x", "y");
      node.blame(
          () -> layout.node(node.get("id").name(), node.get("x").number(), node.get("y").number()));
    }
    for (JsonValue edge : root.get("edges").elements()) {
      edge.allowKeys("from", "to", "length", "oneWay");
      edge.blame(() -> addEdge(edge, layout));
    }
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
