package io.pickpath.app.internal.route;

import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.output.JsonOutput;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The routes as JSON, followed by the lists that have none, with all their lines. */
final class JsonReport implements RouteReport {
  private record Failure(NamedList list, String reason) {}

  private final List<String> columns;
  private final JsonOutput json;
  private final List<Failure> failures = new ArrayList<>();

  JsonReport(List<String> columns, Writer out) {
    this.columns = columns;
    json = new JsonOutput(out).beginObject().beginArray("routes");
  }

  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    json.beginObject()
        .field("list", routed.list().name())
        .field("length", route.length())
        .field("optimal", route.isOptimal())
        .field("lowerBound", route.lowerBound().orElse(Double.NaN))
        .field("solver", route.solver())
        .field("lengthAsGiven", route.lengthAsGiven())
        .field("returnLength", route.returnLength());
    if (route.prescribedLength().isPresent()) {
      json.field("prescribedLength", route.prescribedLength().getAsDouble());
    }
    routed.start().ifPresent(start -> json.field("start", start));
    routed.end().ifPresent(end -> json.field("end", end));
    json.beginArray("stops");
    for (Stop stop : route.stops()) {
      json.beginObject().field("sequence", stop.sequence()).field("location", stop.location());
      if (stop.isKnown()) {
        json.field("leg", stop.legLength());
      } else {
        json.field("unknown", true);
      }
      json.columns(columns, routed.list().columns(stop.lineIndex())).end();
    }
    json.end().end();
  }

  @Override
  public void failed(NamedList list, String reason) {
    failures.add(new Failure(list, reason));
  }

  @Override
  public void finish() {
    json.end();
    if (!failures.isEmpty()) {
      json.beginArray("failed");
      for (Failure failure : failures) {
        write(failure.list(), failure.reason());
      }
      json.end();
    }
    json.end();
  }

  private void write(NamedList list, String reason) {
    json.beginObject().field("list", list.name()).field("error", reason).beginArray("lines");
    for (int i = 0; i < list.size(); i++) {
      json.beginObject().field("line", list.lineNumber(i)).field("location", list.location(i));
      json.columns(columns, list.columns(i)).end();
    }
    json.end().end();
  }
}
