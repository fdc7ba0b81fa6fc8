package io.pickpath.app.internal.batch;

import static io.pickpath.app.internal.batch.PlannedWave.join;
import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.printable;

import io.pickpath.app.internal.job.Labour;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.TextTable;
import java.io.PrintWriter;
import java.util.List;

/** Prints a plan for people: its carts, the orders on none, and the savings. */
record PlanTable(PlannedWave wave, PrintWriter out) {
  private static final int LINE_WIDTH = 100;

  void print() {
    BatchPlan plan = wave.plan();
    int number = 0;
    for (Cart cart : plan.carts()) {
      out.print(printable(PlannedWave.title(++number, cart)) + ": " + wave.summary(cart) + "\n");
      TextTable picks = new TextTable(wave.pickHeader()).alignRight(PlannedWave.numberColumns());
      wave.pickRows(cart).forEach(picks::row);
      out.print(picks.render("  ") + "\n");
    }
    wave.leftOff().forEach(this::print);
    if (!plan.waiting().isEmpty()) {
      printWaiting(plan.waiting());
    }
    out.print("Total: " + wave.summary() + "; " + wave.shown(wave.total()) + "\n");
    if (!plan.carts().isEmpty()) {
      String carts = count(plan.cartsInArrivalOrder(), "cart");
      compare(wave.inArrivalOrder(), "filling " + carts + " in arrival order");
      compare(wave.singly(), "picking each order singly");
      if (plan.isOptimal()) {
        String less = wave.site().isTimed() ? "take less time" : "walk less";
        out.print("  proven optimal: no other carts for these orders " + less + "\n");
      }
    }
  }

  private void print(LeftOff left) {
    Order order = left.order();
    out.print(printable("Order " + order.id() + " is ON NO CART: " + left.reason()) + "\n");
    TextTable rows =
        new TextTable(CsvOutput.header(List.of("line", "location"), wave.columnNames()));
    for (int line = 0; line < order.locations().size(); line++) {
      String lineNumber = String.valueOf(wave.lines().lineNumber(order, line));
      rows.row(join(List.of(lineNumber, order.locations().get(line)), wave.columns(order, line)));
    }
    out.print(rows.alignRight(0).render("  ") + "\n");
  }

  private void printWaiting(List<Order> waiting) {
    out.print("Waiting, the most urgent first:");
    int width = LINE_WIDTH;
    for (int at = 0; at < waiting.size(); at++) {
      String word = " " + printable(waiting.get(at).id()) + (at + 1 < waiting.size() ? "," : "");
      if (width + word.length() > LINE_WIDTH) {
        out.print("\n ");
        width = 1;
      }
      out.print(word);
      width += word.length();
    }
    out.print("\n\n");
  }

  private void compare(Labour baseline, String name) {
    Labour total = wave.total();
    String verdict =
        baseline.cost() == total.cost() ? "the same as" : total.saving(baseline) + " than";
    out.print("  " + verdict + " " + name + " (" + baseline.shown(wave.site()) + ")\n");
  }
}
