package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.batch.BlockedLines.BlockedLine;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.app.internal.job.WalkJson;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.output.JsonOutput;
import java.math.BigDecimal;
import java.util.List;

/** Writes a plan as JSON. Each order is in one batch, or waiting, or unbatched. */
final class PlanJson {
  private final PlannedWave wave;
  private final OrderLines lines;
  private final boolean hasWalks;
  private final JsonOutput json;

  PlanJson(PlannedWave wave, boolean hasWalks, JsonOutput json) {
    this.hasWalks = hasWalks;
    this.wave = wave;
    this.json = json;
    lines = wave.lines();
  }

  void write() {
    BatchPlan plan = wave.plan();
    json.beginObject()
        .field("length", plan.length())
        .field("optimal", plan.isOptimal())
        .field("lengthSingly", plan.lengthSingly())
        .field("lengthInArrivalOrder", plan.lengthInArrivalOrder())
        .field("batchesInArrivalOrder", plan.cartsInArrivalOrder());
    plan.seconds().ifPresent(seconds -> json.field("seconds", seconds));
    plan.secondsSingly().ifPresent(seconds -> json.field("secondsSingly", seconds));
    plan.secondsInArrivalOrder().ifPresent(seconds -> json.field("secondsInArrivalOrder", seconds));
    json.beginArray("batches");
    plan.carts().forEach(this::write);
    json.end().field("waiting", ids(plan.waiting())).beginArray("unbatched");
    wave.leftOff().forEach(this::write);
    json.end().end();
  }

  private static List<String> ids(List<Order> orders) {
    return orders.stream().map(Order::id).toList();
  }

  private void write(Cart cart) {
    json.beginObject().field("orders", ids(cart.orders()));
    cart.kind().ifPresent(kind -> json.field("cart", kind.name()));
    json.field("length", cart.route().length())
        .field("returnLength", cart.route().returnLength())
        .field("optimal", cart.route().isOptimal())
        .field("totes", cart.totes());
    cart.seconds().ifPresent(seconds -> json.field("seconds", seconds));
    if (lines.hasWeights()) {
      json.field("weight", cart.weight());
    }
    if (lines.hasVolumes()) {
      json.field("volume", cart.volume());
    }
    wave.start(cart).ifPresent(start -> json.field("start", start));
    wave.end(cart).ifPresent(end -> json.field("end", end));
    json.beginArray("stops");
    cart.picks().forEach(pick -> write(pick, cart));
    json.end();
    if (hasWalks) {
      WalkJson.write(cart.route(), json);
    }
    if (!cart.route().shortages().isEmpty()) {
      json.beginArray("shortages");
      ShortLine.of(cart).forEach(this::write);
      json.end();
    }
    List<BlockedLine> blocked = wave.blocked().of(cart);
    if (!blocked.isEmpty()) {
      json.beginArray("blocked");
      blocked.forEach(this::write);
      json.end();
    }
    json.end();
  }

  private void write(CartPick pick, Cart cart) {
    json.beginObject()
        .field("sequence", pick.stop().sequence())
        .field("location", pick.stop().location())
        .field("order", pick.order().id())
        .field("tote", pick.tote());
    if (lines.hasItems()) {
      writeItem(pick.order(), pick.lineIndex(), wave.quantity(pick));
      json.field("line", lines.lineNumber(pick.order(), pick.lineIndex()));
      if (cart.route().shortages().containsKey(pick.stop().lineIndex())) {
        json.field("short", true);
      }
    }
    if (pick.stop().isKnown()) {
      json.field("leg", pick.stop().legLength());
    } else {
      json.field("unknown", true);
    }
    json.columns(lines.columnNames(), lines.columns(pick.order(), pick.lineIndex()));
    StockOutput stock = wave.stock();
    if (stock != null) {
      stock.writeRows(pick.stop(), json);
    }
    json.end();
  }

  private void write(ShortLine lack) {
    Order order = lack.order();
    json.beginObject()
        .field("order", order.id())
        .field("line", lines.lineNumber(order, lack.line()));
    writeItem(order, lack.line(), lines.quantity(order, lack.line()));
    StockOutput.writeMissing(lack.missing(), lack.blocking(), json);
    endLine(order, lack.line());
  }

  private void write(BlockedLine blocked) {
    json.beginObject()
        .field("order", blocked.order().id())
        .field("line", lines.lineNumber(blocked.order(), blocked.line()))
        .field("location", blocked.location())
        .field("blockedBy", blocked.closureNames());
    endLine(blocked.order(), blocked.line());
  }

  private void write(LeftOff left) {
    Order order = left.order();
    json.beginObject().field("order", order.id()).field("error", left.reason()).beginArray("lines");
    for (int line = 0; line < order.locations().size(); line++) {
      json.beginObject()
          .field("line", lines.lineNumber(order, line))
          .field("location", order.locations().get(line));
      if (lines.hasItems()) {
        writeItem(order, line, lines.quantity(order, line));
      }
      endLine(order, line);
    }
    json.end().end();
  }

  private void writeItem(Order order, int line, double quantity) {
    String item = lines.item(order, line);
    json.field("item", item.isEmpty() ? null : item);
    if (Double.isNaN(quantity)) {
      json.field("quantity", quantity);
    } else {
      json.field("quantity", BigDecimal.valueOf(quantity));
    }
  }

  private void endLine(Order order, int line) {
    json.columns(lines.columnNames(), lines.columns(order, line)).end();
  }
}
