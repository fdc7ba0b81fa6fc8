package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.batch.CartKind;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.Unit;
import io.pickpath.formats.internal.table.Doubt;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.Survey;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The kinds of cart of a table, one to a row. An empty cell sets no limit. */
public final class CartRows {
  private static final Role CART =
      Role.text("cart", "carts", "kind", "carttype", "cartkind")
          .alsoBy("trolley type name wagen chariot carro")
          .with("type kind");
  private static final Role COUNT =
      Role.number("count")
          .alsoBy("quantity qty available anzahl nombre noofcarts numberofcarts")
          .with("cart carts of");
  private static final Role TOTES =
      Role.number("totes", "totecount", "maxtotes").with("number no of per cart");
  private static final Role TOTE_WEIGHT = limit("toteWeight", "weightpertote");
  private static final Role TOTE_VOLUME = limit("toteVolume", "volumepertote");
  private static final Role MAX_WEIGHT =
      limit("maxWeight", "maximumweight weightlimit cartweight maxload");
  private static final Role MAX_VOLUME = limit("maxVolume", "maximumvolume volumelimit cartvolume");
  private static final List<Role> NUMBERS =
      List.of(COUNT, TOTES, TOTE_WEIGHT, TOTE_VOLUME, MAX_WEIGHT, MAX_VOLUME);

  private static final TableKind KIND =
      TableKind.of(CART).optional(NUMBERS.toArray(new Role[0])).doubting(CartRows::unreadLimits);

  /** A kind of cart, with its limits in the units of their own headers. */
  private record Row(CartKind.Builder kind, Map<Role, Double> limits) {}

  private final Source file;
  private final TableReader table;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Integer> lineOfName = new HashMap<>();

  private CartRows(Source file, TableReader table) {
    this.file = file;
    this.table = table;
  }

  private static Role limit(String name, String synonyms) {
    return Role.number(name)
        .alsoBy(synonyms)
        .with("max maximum limit kg g lb lbs oz l ml m3 dm3 cm3");
  }

  /** Any faulty row ends the run, since every order may depend on it. */
  public static CartRows read(Source file, TableOptions options) {
    try (TableReader table = TableReader.open(file, options, KIND)) {
      CartRows rows = new CartRows(file, table);
      while (table.next()) {
        rows.addRow();
      }
      if (rows.rows.isEmpty()) {
        throw Messages.error(file, "no rows below the header. Give a row for each kind of cart.");
      }
      return rows;
    }
  }

  /** Returns the kinds, with their limits in the units of the orders. */
  public List<CartKind> kinds(OrderLines orders) {
    return kinds(orders.weightHeader, orders.volumeHeader);
  }

  /** Returns the kinds, with their limits in the units that these headers name. */
  public List<CartKind> kinds(String weightHeader, String volumeHeader) {
    String weights = target(weightHeader, MAX_WEIGHT, TOTE_WEIGHT);
    String volumes = target(volumeHeader, MAX_VOLUME, TOTE_VOLUME);
    List<CartKind> kinds = new ArrayList<>();
    for (Row row : rows) {
      set(row, TOTE_WEIGHT, weights, row.kind::toteWeight);
      set(row, MAX_WEIGHT, weights, row.kind::maxWeight);
      set(row, TOTE_VOLUME, volumes, row.kind::toteVolume);
      set(row, MAX_VOLUME, volumes, row.kind::maxVolume);
      kinds.add(row.kind.build());
    }
    return List.copyOf(kinds);
  }

  /** Returns the header whose unit counts: the orders', or else the cart's, if its totes differ. */
  private String target(String ofOrders, Role ofCart, Role ofTote) {
    List<String> units =
        Stream.of(ofCart, ofTote)
            .flatMap(role -> Unit.of(table.header(role)).stream())
            .map(Unit::toString)
            .distinct()
            .toList();
    if (Unit.of(ofOrders).isPresent() || units.size() < 2) {
      return ofOrders;
    }
    String message =
        (quote(table.header(ofCart))
                + " and "
                + quote(table.header(ofTote))
                + " differ in their unit, and the orders name none, so theirs is taken to be ")
            + (units.get(0) + ". Name it in their header.");
    table.warn(Messages.problem(file, 0, message));
    return table.header(ofCart);
  }

  private void set(Row row, Role role, String target, DoubleConsumer setter) {
    Double limit = row.limits.get(role);
    if (limit == null) {
      return;
    }
    Optional<Unit> from = Unit.of(table.header(role));
    Optional<Unit> to = Unit.of(target);
    setter.accept(
        from.isEmpty() || to.isEmpty()
            ? limit
            : from.get()
                .convert(limit, to.get())
                .orElseThrow(
                    () ->
                        Messages.error(
                            file,
                            (quote(table.header(role))
                                    + " cannot be converted to the unit of "
                                    + quote(target)
                                    + ".")
                                + " Give both in one unit, and name it alike.")));
  }

  /** Returns whether the orders' weights matter to some kind. */
  public boolean limitsWeight() {
    return limits(TOTE_WEIGHT) || limits(MAX_WEIGHT);
  }

  public boolean limitsVolume() {
    return limits(TOTE_VOLUME) || limits(MAX_VOLUME);
  }

  private boolean limits(Role role) {
    return rows.stream().anyMatch(row -> row.limits.containsKey(role));
  }

  /** A limit under a header that is not known would overload carts. */
  private static Optional<InputProblem> unreadLimits(Survey table) {
    List<String> headers =
        Doubt.headers(table, column -> column.isAll(value -> Character.isDigit(value.charAt(0))));
    List<String> free = NUMBERS.stream().filter(role -> !table.has(role)).map(Role::name).toList();
    String message =
        quoteAll(headers) + " is not read. If it is one of " + quoteAll(free) + ", name it so.";
    return headers.isEmpty() || free.isEmpty()
        ? Optional.empty()
        : Optional.of(InputProblem.of(Kind.COLUMN, message).about(null, headers.get(0)));
  }

  private void addRow() {
    String name = table.requiredText(CART);
    Integer earlier = lineOfName.putIfAbsent(name, table.line());
    if (earlier != null) {
      throw table.error(
          ("the cart " + quote(name) + " is on line " + earlier + " too.")
              + " Give each kind once, with its count.");
    }
    CartKind.Builder kind;
    try {
      kind = CartKind.builder(name);
    } catch (InvalidInputException e) {
      throw table.error(e.getMessage() + ".");
    }
    readWhole(COUNT, 0, kind::count);
    readWhole(TOTES, 1, kind::totes);
    Map<Role, Double> limits = new HashMap<>();
    for (Role role : List.of(TOTE_WEIGHT, MAX_WEIGHT, TOTE_VOLUME, MAX_VOLUME)) {
      if (!table.text(role).isEmpty()) {
        if (table.number(role) <= 0) {
          throw unusable(role, "a number above 0");
        }
        limits.put(role, table.number(role));
      }
    }
    rows.add(new Row(kind, limits));
  }

  private void readWhole(Role role, int least, IntConsumer setter) {
    if (!table.text(role).isEmpty()) {
      double value = table.number(role);
      if (value < least || value != (int) value) {
        throw unusable(role, "a whole number of " + least + " or more");
      }
      setter.accept((int) value);
    }
  }

  private InvalidInputException unusable(Role role, String wanted) {
    return table.error(
        Kind.VALUE,
        role,
        (role.name() + " " + quote(table.label(role)) + " cannot be used.")
            + (" Give " + wanted + ", or leave it empty for no limit."));
  }
}
