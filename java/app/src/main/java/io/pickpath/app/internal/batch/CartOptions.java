package io.pickpath.app.internal.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.CartRows;
import io.pickpath.formats.internal.batch.OrderFormat.Use;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.List;
import java.util.Optional;

/** The options that say what carts there are and what each takes. */
public final class CartOptions {
  private static final Option<Double> MAX_WEIGHT =
      Option.number("maxWeight", "N", "The most weight on a cart.");
  private static final Option<Double> MAX_VOLUME =
      Option.number("maxVolume", "N", "The most volume on a cart.");
  private static final Option<Integer> MAX_LINES =
      Option.count("maxLines", "The most lines on a cart.");
  private static final Option<Integer> MAX_ORDERS =
      Option.count("maxOrders", "The most orders on a cart.");
  public static final Option<Integer> TOTES =
      Option.count("totes", "The totes on a cart. An order takes as many as it needs.");
  private static final Option<Double> TOTE_WEIGHT =
      Option.number("toteWeight", "N", "The most weight in a tote.");
  private static final Option<Double> TOTE_VOLUME =
      Option.number("toteVolume", "N", "The most volume in a tote.");
  static final Option<Source> CARTS =
      Option.input(
          "carts",
          "The kinds of cart (CSV or .xlsx): cart and, as needed, count, totes, toteWeight,"
              + " toteVolume, maxWeight and maxVolume.");

  private static final TableReading READING = TableReading.CARTS;

  /** Any one of these keeps a cart from taking the whole wave. */
  private static final List<Option<?>> LIMITS =
      List.of(MAX_WEIGHT, MAX_VOLUME, MAX_LINES, MAX_ORDERS, TOTES, CARTS);

  public static final Option<String> GROUP_BY =
      Option.text("groupBy", "COLUMN", "Keep orders apart that differ in this column; repeatable.")
          .repeatable();

  public static final List<Option<?>> ALL =
      Option.all(LIMITS, List.of(TOTE_WEIGHT, TOTE_VOLUME), READING.options());

  private final Arguments arguments;
  private final Optional<CartRows> table;

  public CartOptions(Arguments arguments) {
    if (!hasLimit(arguments)) {
      String limits = String.join(", ", LIMITS.stream().map(arguments.audience()::spell).toList());
      throw new InvalidInputException("a cart has no limit. Give at least one of " + limits + ".");
    }
    this.arguments = arguments;
    table =
        arguments
            .find(CARTS)
            .map(file -> READING.read(arguments, options -> CartRows.read(file, options)));
  }

  public static boolean hasLimit(Arguments arguments) {
    return LIMITS.stream().anyMatch(arguments::has);
  }

  public void applyTo(OrderBatcher.Builder batcher, OrderLines orders) {
    arguments.find(MAX_WEIGHT).ifPresent(batcher::maxWeight);
    arguments.find(MAX_VOLUME).ifPresent(batcher::maxVolume);
    arguments.find(MAX_LINES).ifPresent(batcher::maxLines);
    arguments.find(MAX_ORDERS).ifPresent(batcher::maxOrders);
    arguments.find(TOTES).ifPresent(batcher::totes);
    arguments.find(TOTE_WEIGHT).ifPresent(batcher::toteWeight);
    arguments.find(TOTE_VOLUME).ifPresent(batcher::toteVolume);
    table.ifPresent(rows -> rows.kinds(orders).forEach(batcher::cart));
  }

  public Use weights() {
    boolean ofAKind = table.filter(CartRows::limitsWeight).isPresent();
    return use(ofAKind || arguments.has(MAX_WEIGHT) || arguments.has(TOTE_WEIGHT));
  }

  public Use volumes() {
    boolean ofAKind = table.filter(CartRows::limitsVolume).isPresent();
    return use(ofAKind || arguments.has(MAX_VOLUME) || arguments.has(TOTE_VOLUME));
  }

  private static Use use(boolean isLimited) {
    return isLimited ? Use.REQUIRED : Use.CARRIED;
  }
}
