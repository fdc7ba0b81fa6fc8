package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.batch.CartKind;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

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

  private final TableReader table;
  private final List<CartKind> kinds = new ArrayList<>();
  private final Map<String, Integer> lineOfName = new HashMap<>();
  private boolean limitsWeight;
  private boolean limitsVolume;

  private CartRows(TableReader table) {
    this.table = table;
  }

  private static Role limit(String name, String synonyms) {
    return Role.number(name).alsoBy(synonyms).with("max maximum limit kg g lb lbs l m3 dm3 cm3");
  }

  /** Any faulty row ends the run, since every order may depend on it. */
  public static CartRows read(Source file, TableOptions options) {
    try (TableReader table =
        TableReader.open(
            file, options, TableKind.of(CART).optional(NUMBERS.toArray(new Role[0])))) {
      CartRows rows = new CartRows(table);
      rows.warnOfOtherColumns(file, options);
      while (table.next()) {
        rows.addRow();
      }
      if (rows.kinds.isEmpty()) {
        throw Messages.error(file, "no rows below the header. Give a row for each kind of cart.");
      }
      return rows;
    }
  }

  public List<CartKind> kinds() {
    return List.copyOf(kinds);
  }

  /** Returns whether the orders' weights matter to some kind. */
  public boolean limitsWeight() {
    return limitsWeight;
  }

  public boolean limitsVolume() {
    return limitsVolume;
  }

  /** A limit under a header that we do not know would overload carts in silence. */
  private void warnOfOtherColumns(Source file, TableOptions options) {
    List<String> others = new ArrayList<>(table.headers());
    others.removeIf(String::isEmpty);
    others.remove(table.header(CART));
    NUMBERS.stream().filter(table::has).map(table::header).forEach(others::remove);
    if (!others.isEmpty()) {
      String known = Messages.quoteAll(NUMBERS.stream().map(Role::name).toList());
      String message = Messages.quoteAll(others) + " is not read; a cart has " + known + ".";
      options.problems().accept(Messages.problem(file, 0, message));
    }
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
    limitsWeight |= readLimit(TOTE_WEIGHT, kind::toteWeight);
    limitsWeight |= readLimit(MAX_WEIGHT, kind::maxWeight);
    limitsVolume |= readLimit(TOTE_VOLUME, kind::toteVolume);
    limitsVolume |= readLimit(MAX_VOLUME, kind::maxVolume);
    kinds.add(kind.build());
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

  private boolean readLimit(Role role, DoubleConsumer setter) {
    if (table.text(role).isEmpty()) {
      return false;
    }
    if (table.number(role) <= 0) {
      throw unusable(role, "a number above 0");
    }
    setter.accept(table.number(role));
    return true;
  }

  private InvalidInputException unusable(Role role, String wanted) {
    return table.error(
        Kind.VALUE,
        role,
        (role.name() + " " + quote(table.label(role)) + " cannot be used.")
            + (" Give " + wanted + ", or leave it empty for no limit."));
  }
}
