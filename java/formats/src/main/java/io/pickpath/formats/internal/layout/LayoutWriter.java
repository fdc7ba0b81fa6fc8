package io.pickpath.formats.internal.layout;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.Point;
import io.pickpath.Walkway;
import io.pickpath.formats.internal.output.JsonOutput;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Writes a layout file in its long form. */
public final class LayoutWriter {
  private LayoutWriter() {}

  public static void write(Layout layout, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("version", LayoutReader.VERSION);
    if (layout instanceof AisleLayout aisles) {
      writeAisles(aisles, json, () -> {});
    } else {
      writeGraph((GraphLayout) layout, json);
    }
    json.end();
  }

  /** A draft also says that locations join the nearest aisle by their x and y. */
  public static void writeDraft(AisleLayout layout, String comment, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("version", LayoutReader.VERSION);
    json.breakLine().field("comment", comment).breakLine().field("attach", "aisles");
    writeAisles(layout, json, json::breakLine);
    json.end();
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
      endWalkway(json, aisle.from(), aisle.to(), aisle.oneWay().map(axes::word));
    }
    json.end();
    beforeMember.run();
    json.beginArray("crossAisles");
    for (CrossAisle cross : layout.crossAisles()) {
      json.beginObject().field("name", cross.name()).field(axes.along(), cross.y());
      endWalkway(json, cross.from(), cross.to(), cross.oneWay().map(axes::word));
    }
    json.end();
    beforeMember.run();
    json.beginObject("depot");
    writeDepot(layout, json);
    json.end();
  }

  private static void endWalkway(
      JsonOutput json, Optional<String> from, Optional<String> to, Optional<String> oneWay) {
    from.ifPresent(name -> json.field("from", name));
    to.ifPresent(name -> json.field("to", name));
    oneWay.ifPresent(word -> json.field("oneWay", word));
    json.end();
  }

  private static void writeDepot(AisleLayout layout, JsonOutput json) {
    Point depot = layout.depot();
    List<Walkway> walkways = layout.walkways();
    for (int i = 0; i < walkways.size(); i++) {
      Walkway way = walkways.get(i);
      if (between(depot.x(), way.from().x(), way.to().x())
          && between(depot.y(), way.from().y(), way.to().y())) {
        boolean isAisle = i < layout.aisles().size();
        boolean byY = isAisle != layout.hasAislesAlongX();
        json.field(isAisle ? "aisle" : "crossAisle", way.name())
            .field(byY ? "y" : "x", byY ? depot.y() : depot.x());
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
      if (edge.isOneWay()) {
        json.field("oneWay", true);
      }
      json.end();
    }
    json.end().beginObject("depot").field("node", layout.depotNode().id()).end();
  }
}
