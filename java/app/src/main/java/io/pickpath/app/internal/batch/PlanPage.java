package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.job.Labour;
import io.pickpath.app.internal.job.Output;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.picture.Page;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A page with a plan's savings, the orders left out, and each cart's picture and picks. */
final class PlanPage {
  private static final int MOST_CARTS = 100;

  private PlanPage() {}

  static void write(PlannedWave wave, Output file, Consumer<String> warnings) {
    file.write(html(wave));
    int carts = wave.plan().carts().size();
    if (carts > MOST_CARTS) {
      warnings.accept(file + " shows the first " + MOST_CARTS + " of " + carts + " carts.");
    }
  }

  private static String html(PlannedWave wave) {
    NamedWarehouse site = wave.site();
    BatchPlan plan = wave.plan();
    List<Cart> shown = plan.carts().stream().limit(MOST_CARTS).toList();
    FloorPicture floor =
        new FloorPicture(site.warehouse(), shown.stream().map(Cart::route).toList());
    Page page = new Page(site.name().isEmpty() ? "Carts" : "Carts: " + site.name());
    String cut =
        shown.size() < plan.carts().size()
            ? ". The first " + shown.size() + " carts are shown"
            : "";
    page.markup(floor.definitions())
        .paragraph(wave.summary() + (plan.isOptimal() ? "; proven optimal" : "") + cut + ".");
    if (!shown.isEmpty()) {
      page.navigation(IntStream.rangeClosed(1, shown.size()).mapToObj(n -> "Cart " + n).toList());
      page.beginSection(shown.size(), site.isTimed() ? "Total time" : "Total walk")
          .paragraph("Every cart, and every order picked singly, takes its own best route.")
          .bars(
              List.of(
                  bar(site, "This plan", wave.total()),
                  bar(site, "Carts in arrival order", wave.inArrivalOrder()),
                  bar(site, "Each order singly", wave.singly())),
              site.isTimed())
          .endSection();
    }
    if (!wave.leftOff().isEmpty()) {
      List<List<String>> rows =
          wave.leftOff().stream().map(left -> List.of(left.order().id(), left.reason())).toList();
      page.beginSection(shown.size() + 1, "On no cart")
          .table(List.of("order", "reason"), rows)
          .endSection();
    }
    if (!plan.waiting().isEmpty()) {
      page.beginSection(shown.size() + 2, "Waiting, the most urgent first")
          .paragraph(String.join(", ", plan.waiting().stream().map(Order::id).toList()))
          .endSection();
    }
    for (int index = 0; index < shown.size(); index++) {
      Cart cart = shown.get(index);
      page.beginSection(index, PlannedWave.title(index + 1, cart))
          .paragraph(wave.summary(cart) + ". " + totes(cart))
          .pictureAndTable(
              floor,
              cart.route(),
              wave.pickHeader(),
              wave.pickRows(cart),
              PlannedWave.numberColumns())
          .endSection();
    }
    return page.finish();
  }

  private static String totes(Cart cart) {
    Map<Integer, String> totes = new TreeMap<>();
    for (CartPick pick : cart.picks()) {
      totes.put(pick.tote(), pick.tote() + ": " + pick.order().id());
    }
    return "Totes " + String.join(", ", totes.values()) + ".";
  }

  private static Page.Bar bar(NamedWarehouse site, String label, Labour labour) {
    return new Page.Bar(label, labour.cost(), labour.shown(site));
  }
}
