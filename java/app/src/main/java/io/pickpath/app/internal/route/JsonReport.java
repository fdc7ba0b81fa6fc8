package io.pickpath.app.internal.route;

import io.pickpath.Layout;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.StoreyLayout;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.WalkJson;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.output.JsonOutput;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The routes as JSON, followed by the lists that have none, with all their lines. */
final class JsonReport implements RouteReport {
  private record Failure(NamedList list, String reason) {}

  private final List<String> columns;
  private final boolean hasItems;
  private final @Nullable StockOutput stock;
  private final boolean hasStoreys;
  private final boolean hasWalks;
  private final JsonOutput json;
  private final List<Failure> failures = new ArrayList<>();

  JsonReport(Layout layout, LineColumns columns, boolean hasWalks, Writer out) {
    this.hasWalks = hasWalks;
    hasStoreys = layout instanceof StoreyLayout;
    this.columns = columns.carried();
    hasItems = columns.hasItems();
    stock = columns.stock();
    json = new JsonOutput(out).beginObject().beginArray("routes");
  }

  @Override
  public void routed(Routed routed) {
    Route route = routed.route();
    json.beginObject().field("list", routed.list().name()).field("length", route.length());
    OptionalDouble seconds = route.seconds();
    seconds.ifPresent(value -> json.field("seconds", value));
    json.field("optimal", route.isOptimal())
        .field("lowerBound", route.lowerBound().orElse(Double.NaN));
    if (seconds.isPresent()) {
      json.field("lowerBoundSeconds", route.lowerBoundSeconds().orElse(Double.NaN))
          .field("secondsAsGiven", route.secondsAsGiven().orElseThrow());
    }
    json.field("solver", route.solver())
        .field("lengthAsGiven", route.lengthAsGiven())
        .field("returnLength", route.returnLength());
    if (route.prescribedLength().isPresent()) {
      json.field("prescribedLength", route.prescribedLength().getAsDouble());
    }
    if (hasItems) {
      json.field("lengthFromFirstBins", route.lengthFromFirstBins().orElseThrow());
      route.secondsFromFirstBins().ifPresent(value -> json.field("secondsFromFirstBins", value));
    }
    routed.start().ifPresent(start -> json.field("start", start));
    routed.end().ifPresent(end -> json.field("end", end));
    writeStops(routed);
    if (hasWalks) {
      WalkJson.write(route, json);
    }
    if (!route.shortages().isEmpty()) {
      json.beginArray("shortages");
      route.shortages().forEach((line, missing) -> writeShortage(routed, line, missing));
      json.end();
    }
    json.end();
  }

  private void writeStops(Routed routed) {
    json.beginArray("stops");
    for (Stop stop : routed.route().stops()) {
      writeStop(routed, stop);
    }
    json.end();
  }

  private void writeStop(Routed routed, Stop stop) {
    json.beginObject().field("sequence", stop.sequence()).field("location", stop.location());
    if (hasItems) {
      writeItem(routed.list(), stop.lineIndex(), routed.quantity(stop));
      json.field("line", routed.list().lineNumber(stop.lineIndex()));
      if (routed.route().shortages().containsKey(stop.lineIndex())) {
        json.field("short", true);
      }
    }
    if (stop.isKnown()) {
      json.field("leg", stop.legLength());
      if (hasStoreys) {
        json.field("storey", stop.position().storey());
      }
    } else {
      json.field("unknown", true);
    }
    json.columns(columns, routed.list().columns(stop.lineIndex()));
    if (stock != null) {
      stock.writeRows(stop, json);
    }
    json.end();
  }

  private void writeShortage(Routed routed, int line, double missing) {
    NamedList list = routed.list();
    json.beginObject().field("line", list.lineNumber(line));
    writeItem(list, line, list.quantity(line));
    StockOutput.writeMissing(missing, routed.route().blockingClosures(line), json);
    json.columns(columns, list.columns(line)).end();
  }

  private void writeItem(NamedList list, int line, double quantity) {
    json.field("item", list.item(line).isEmpty() ? null : list.item(line));
    writeQuantity("quantity", quantity);
  }

  /** Writes all digits, where a length has three decimals; null for a faulty quantity. */
  private void writeQuantity(String name, double quantity) {
    if (Double.isNaN(quantity)) {
      json.field(name, quantity);
    } else {
      json.field(name, BigDecimal.valueOf(quantity));
    }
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
      if (hasItems) {
        writeItem(list, i, list.quantity(i));
      }
      json.columns(columns, list.columns(i)).end();
    }
    json.end().end();
  }
}
