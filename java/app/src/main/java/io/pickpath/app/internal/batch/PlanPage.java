package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.job.Output;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.picture.FloorPicture;
import io.pickpath.formats.internal.picture.Page;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A page with a plan's savings, the orders left out, and each cart's picture and picks. */
public final class PlanPage {
  private static final int MOST_CARTS = 100;

  private PlanPage() {}

  public static void write(PlannedWave wave, Output file, Consumer<String> warnings) {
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
    page.markup(floor.definitions()).paragraph(wave.summary() + cut + ".");
    if (!shown.isEmpty()) {
      page.navigation(IntStream.rangeClosed(1, shown.size()).mapToObj(n -> "Cart " + n).toList());
      page.beginSection(shown.size(), "Total walk")
          .paragraph("Every cart, and every order picked singly, takes its own best route.")
          .bars(
              List.of(
                  bar(site, "This plan", plan.length()),
                  bar(site, "Carts in arrival order", plan.lengthInArrivalOrder()),
                  bar(site, "Each order singly", plan.lengthSingly())))
          .endSection();
    }
    if (!plan.unbatched().isEmpty()) {
      List<List<String>> rows =
          plan.unbatched().stream()
              .map(left -> List.of(left.order().id(), wave.reason(left)))
              .toList();
      page.beginSection(shown.size() + 1, "On no cart")
          .table(List.of("order", "reason"), rows)
          .endSection();
    }
    for (int index = 0; index < shown.size(); index++) {
      Cart cart = shown.get(index);
      page.beginSection(index, "Cart " + (index + 1))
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
    List<String> totes =
        IntStream.range(0, cart.orders().size())
            .mapToObj(index -> index + 1 + ": " + cart.orders().get(index).id())
            .toList();
    return "Totes " + String.join(", ", totes) + ".";
  }

  private static Page.Bar bar(NamedWarehouse site, String label, double length) {
    return new Page.Bar(label, length, site.length(length));
  }
}
