package io.pickpath.formats;

import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.QUANTITY;
import static io.pickpath.formats.internal.text.Messages.quote;
import static java.util.stream.Collectors.toSet;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.table.ColumnValues;
import io.pickpath.formats.internal.table.Doubt;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.Survey;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.slotting.Slot;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads which item lies in which slot, from a CSV or .xlsx table. */
public final class SlotFiles {
  private static final Role TYPE =
      Role.text("type", "slottype", "bintype", "locationtype")
          .alsoBy("storagetype storagebintype lagerplatztyp platztyp lagertyp lgtyp")
          .alone();
  private static final Role FIXED = Role.text("fixed", "isfixed").alone();
  private static final Role UNIT = Role.text("unit", "uom", "einheit");
  private static final TableKind SLOTS =
      TableKind.of(LOCATION)
          .required(ITEM)
          .optional(TYPE, FIXED)
          .doubting(
              Doubt.missing(FIXED, "any slot may be left or filled", SlotFiles::isYesOrNo),
              Doubt.missing(TYPE, "any item may move to any slot", SlotFiles::isLikeAType));

  private static final Set<String> YES =
      Set.of("yes", "y", "true", "1", "x", "fixed", "ja", "j", "wahr", "oui", "vrai", "si", "sí");
  private static final Set<String> NO =
      Set.of("", "no", "n", "false", "0", "-", "nein", "nee", "falsch", "non", "faux");

  /** What reports print in a free slot's row. An item may well be called EMPTY or NONE. */
  private static final Pattern FREE =
      Pattern.compile("(?i)[-–—]+|#?n/a|[<(\\[]+ ?(empty|blank|free|none|leer) ?[>)\\]]+");

  private SlotFiles() {}

  /**
   * Reads a table with the columns {@code location} and {@code item}, which is empty for a free
   * slot, and if wanted {@code type} and {@code fixed}. A stock export will do. Rows whose location
   * the warehouse does not know are left out, with a warning.
   *
   * @throws InvalidInputException with file, line, value and remedy, if the file cannot be used
   */
  public static List<Slot> read(Source file, Warehouse warehouse, TableOptions options) {
    List<Slot> slots = new ArrayList<>();
    Map<String, String> types = new HashMap<>();
    Map<String, Set<String>> spellings = new HashMap<>();
    String firstUnknown = "";
    int firstLine = 0;
    int unknown = 0;
    try (TableReader table = TableReader.open(file, options, SLOTS)) {
      while (table.next()) {
        String location = table.requiredText(LOCATION);
        if (warehouse.contains(location)) {
          slots.add(slot(table, location, types));
          warnOfMisspeltType(table, spellings);
        } else if (unknown++ == 0) {
          firstUnknown = location;
          firstLine = table.line();
        }
      }
    }
    if (unknown > 0) {
      List<String> near = warehouse.nearMatches(firstUnknown);
      String message =
          ("unknown location " + quote(firstUnknown) + ".")
              + (near.isEmpty() ? "" : " Did you mean " + quote(near.get(0)) + "?")
              + (" The plan leaves out " + Messages.count(unknown, "row") + " of this kind;")
              + " add the locations to the warehouse if they are picked from.";
      options.problems().accept(Messages.problem(file, firstLine, message));
    }
    if (slots.isEmpty()) {
      throw Messages.error(file, "no row is a slot of this warehouse. Give one row for each slot.");
    }
    return slots;
  }

  private static boolean isYesOrNo(Survey table, ColumnValues column) {
    Set<String> words =
        column.values().stream().map(value -> value.toLowerCase(Locale.ROOT)).collect(toSet());
    return !Collections.disjoint(words, YES)
        && !Collections.disjoint(words, NO)
        && words.stream().allMatch(word -> YES.contains(word) || NO.contains(word))
        && !column.isNamedLike(QUANTITY);
  }

  private static boolean isLikeAType(Survey table, ColumnValues column) {
    return column.isCategories()
        && column.isFull()
        && !column.isNamedLike(UNIT)
        && column.isAll(value -> Character.isLetter(value.charAt(0)))
        && 2 * column.distinct().size() < column.values().size()
        && table.column(LOCATION).filter(column::isPartOf).isEmpty();
  }

  /** A slip would make a type of its own, and so keep the slot's item where it is. */
  private static void warnOfMisspeltType(TableReader table, Map<String, Set<String>> spellings) {
    String type = table.text(TYPE);
    String key = Names.key(Normalizer.normalize(type, Normalizer.Form.NFKC));
    Set<String> alike =
        spellings.computeIfAbsent(key, first -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
    if (alike.add(type) && alike.size() == 2) {
      String message =
          Messages.quoteAll(alike)
              + " are taken as two types."
              + " If they are one, write it in one way.";
      table.warn(InputProblem.of(Kind.VALUE, message).at("", table.line()));
    }
  }

  private static Slot slot(TableReader table, String location, Map<String, String> types) {
    String type = table.text(TYPE);
    String before = types.putIfAbsent(location.toUpperCase(Locale.ROOT), type);
    if (before != null && !before.equalsIgnoreCase(type)) {
      throw table.error(
          Kind.VALUE,
          TYPE,
          ("slot " + quote(location) + " has the type " + quote(type) + " here, and ")
              + (quote(before) + " above. Give it one type."));
    }
    String fixed = table.text(FIXED).toLowerCase(Locale.ROOT);
    if (!YES.contains(fixed) && !NO.contains(fixed)) {
      throw table.error(
          Kind.VALUE,
          FIXED,
          "fixed " + quote(table.text(FIXED)) + " is neither yes nor no. Write yes, or nothing.");
    }
    String item = FREE.matcher(table.label(ITEM)).matches() ? "" : table.text(ITEM);
    Slot slot = Slot.at(location).ofType(type);
    slot = item.isEmpty() ? slot : slot.holding(item);
    return YES.contains(fixed) ? slot.fixed() : slot;
  }
}
