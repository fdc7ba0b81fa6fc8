package io.pickpath.app.internal.batch;

import static io.pickpath.app.internal.batch.PlannedWave.join;
import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.printable;

import io.pickpath.app.internal.job.Format;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.UnbatchedOrder;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.TextTable;
import java.io.PrintWriter;
import java.util.List;

/** Prints a plan. Every form holds every line of the input, those of orders on no cart too. */
public final class PlanReports {
  private static final List<String> CSV_HEADER =
      List.of(
          "batch", "sequence", "location", "order", "tote", "leg", "batchLength", "batchStatus");

  private final PlannedWave wave;
  private final BatchPlan plan;
  private final OrderLines lines;
  private final PrintWriter out;

  private PlanReports(PlannedWave wave, PrintWriter out) {
    this.wave = wave;
    this.out = out;
    plan = wave.plan();
    lines = wave.lines();
  }

  public static void print(PlannedWave wave, Format format, PrintWriter out) {
    PlanReports reports = new PlanReports(wave, out);
    switch (format) {
      case TABLE -> reports.table();
      case JSON -> reports.json();
      case CSV -> reports.csv();
    }
    out.flush();
  }

  private void table() {
    int number = 0;
    for (Cart cart : plan.carts()) {
      out.print("Cart " + ++number + ": " + wave.summary(cart) + "\n");
      TextTable picks = new TextTable(wave.pickHeader()).alignRight(PlannedWave.numberColumns());
      wave.pickRows(cart).forEach(picks::row);
      out.print(picks.render("  ") + "\n");
    }
    for (UnbatchedOrder left : plan.unbatched()) {
      Order order = left.order();
      out.print(
          "Order "
              + printable(order.id())
              + " is ON NO CART: "
              + printable(wave.reason(left))
              + "\n");
      TextTable rows = new TextTable(join(List.of("line", "location"), lines.columnNames()));
      for (int line = 0; line < order.locations().size(); line++) {
        String lineNumber = String.valueOf(lines.lineNumber(order, line));
        rows.row(
            join(List.of(lineNumber, order.locations().get(line)), lines.columns(order, line)));
      }
      out.print(rows.alignRight(0).render("  ") + "\n");
    }
    out.print("Total: " + wave.summary() + "; walk " + wave.site().length(plan.length()) + "\n");
    if (!plan.carts().isEmpty()) {
      String carts = count(plan.cartsInArrivalOrder(), "cart");
      compare(plan.lengthInArrivalOrder(), "filling " + carts + " in arrival order");
      compare(plan.lengthSingly(), "picking each order singly");
    }
  }

  private void compare(double baseline, String name) {
    String verdict =
        baseline == plan.length()
            ? "the same as"
            : Decimals.saving(plan.length(), baseline) + " than";
    out.print("  " + verdict + " " + name + " (" + wave.site().length(baseline) + ")\n");
  }

  private void json() {
    JsonOutput json = new JsonOutput(out).beginObject();
    json.field("length", plan.length())
        .field("lengthSingly", plan.lengthSingly())
        .field("lengthInArrivalOrder", plan.lengthInArrivalOrder())
        .field("batchesInArrivalOrder", plan.cartsInArrivalOrder())
        .beginArray("batches");
    for (Cart cart : plan.carts()) {
      writeCart(cart, json);
    }
    json.end().beginArray("unbatched");
    for (UnbatchedOrder left : plan.unbatched()) {
      Order order = left.order();
      json.beginObject().field("order", order.id()).field("error", wave.reason(left));
      json.beginArray("lines");
      for (int line = 0; line < order.locations().size(); line++) {
        json.beginObject()
            .field("line", lines.lineNumber(order, line))
            .field("location", order.locations().get(line))
            .columns(lines.columnNames(), lines.columns(order, line))
            .end();
      }
      json.end().end();
    }
    json.end().end();
  }

  private void writeCart(Cart cart, JsonOutput json) {
    json.beginObject()
        .field("orders", cart.orders().stream().map(Order::id).toList())
        .field("length", cart.route().length())
        .field("returnLength", cart.route().returnLength());
    if (lines.hasWeights()) {
      json.field("weight", cart.weight());
    }
    if (lines.hasVolumes()) {
      json.field("volume", cart.volume());
    }
    json.beginArray("stops");
    for (CartPick pick : cart.picks()) {
      json.beginObject()
          .field("sequence", pick.stop().sequence())
          .field("location", pick.stop().location())
          .field("order", pick.order().id())
          .field("tote", pick.tote());
      if (pick.stop().isKnown()) {
        json.field("leg", pick.stop().legLength());
      } else {
        json.field("unknown", true);
      }
      json.columns(lines.columnNames(), wave.columns(pick)).end();
    }
    json.end().end();
  }

  private void csv() {
    CsvOutput csv = new CsvOutput(out).row(CsvOutput.header(CSV_HEADER, lines.columnNames()));
    int number = 0;
    for (Cart cart : plan.carts()) {
      number++;
      for (CartPick pick : cart.picks()) {
        boolean known = pick.stop().isKnown();
        List<String> own =
            List.of(
                String.valueOf(number),
                String.valueOf(pick.stop().sequence()),
                pick.stop().location(),
                pick.order().id(),
                String.valueOf(pick.tote()),
                known ? Decimals.format(pick.stop().legLength()) : "",
                Decimals.format(cart.route().length()),
                known ? "routed" : "unknown");
        csv.row(join(own, wave.columns(pick)));
      }
    }
    for (UnbatchedOrder left : plan.unbatched()) {
      Order order = left.order();
      for (int line = 0; line < order.locations().size(); line++) {
        List<String> own =
            List.of("", "", order.locations().get(line), order.id(), "", "", "", "unbatched");
        csv.row(join(own, lines.columns(order, line)));
      }
    }
    csv.flush();
  }
}
