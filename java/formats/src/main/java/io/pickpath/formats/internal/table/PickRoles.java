package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The columns of a pick file beside the location. */
public final class PickRoles {
  public static final Role LIST =
      Role.group(
              "list",
              "listid",
              "listno",
              "listnumber",
              "listname",
              "picklist",
              "picklistid",
              "picklistno",
              "picklistnumber",
              "pickinglist",
              "pickliste",
              "pickticket")
          .alsoBy(
              "liste lista lijst picklijst pickslip pickingslip pickingticket picknote picksheet"
                  + " kommissionierliste kommliste plocklista plukliste plukkliste"
                  + " bondepreparation 拣货单")
          .with("of header document doc prelevement preparation prelievo kompletacyjna 号");
  public static final Role PRIORITY =
      Role.number("priority", "prio", "pickpriority")
          .alsoBy("prioritat prioritaet priorite prioridad prioriteit priorita prty")
          .with("no nr number level class code value")
          .shared();
  public static final Role START =
      Role.text("start", "startlocation").alsoBy("startbin startloc").alone().shared();
  public static final Role END =
      Role.text("end", "endlocation").alsoBy("endbin endloc").alone().shared();

  /** A wave may hold many lists and a list many orders, so none of these is taken unasked. */
  private static final Role LIKE_A_LIST =
      Role.text("wave")
          .alsoBy(
              "order batch cart tour route trip run delivery shipment job document doc transfer"
                  + " auftrag lieferung welle beleg commande vague pedido tanum vbeln");

  private static final Set<String> OF_A_LINE =
      Set.of(
          "item",
          "sku",
          "article",
          "artikel",
          "product",
          "material",
          "part",
          "description",
          "name",
          "note",
          "qty",
          "quantity",
          "menge",
          "unit",
          "uom",
          "weight",
          "volume",
          "size",
          "aisle",
          "zone",
          "level",
          "lot",
          "date",
          "status",
          "sequence",
          "leg",
          "optimal",
          "length");

  private PickRoles() {}

  /** Returns the header of an unused column whose name or values suggest that it names lists. */
  public static Optional<String> likelyList(TableReader table) {
    List<String> headers = table.headers();
    List<Integer> unused = table.unusedPositions();
    return unused.stream()
        .filter(
            at ->
                HeaderMatch.of(headers.get(at), LIKE_A_LIST, HeaderMatch.LOOSE) != HeaderMatch.NONE)
        .findFirst()
        .or(
            () ->
                unused.stream()
                    .filter(at -> !headers.get(at).isEmpty())
                    .filter(at -> Collections.disjoint(Names.words(headers.get(at)), OF_A_LINE))
                    .filter(at -> groups(table.sample(), at))
                    .findFirst())
        .map(headers::get);
  }

  /** Returns the header of an unused column that a pick file would take for its lists. */
  public static Optional<String> unusedList(TableReader table) {
    return table.unusedPositions().stream()
        .map(table.headers()::get)
        .filter(header -> HeaderMatch.of(header, LIST, HeaderMatch.PARTS) != HeaderMatch.NONE)
        .findFirst();
  }

  /** Whether the values come in runs, or are codes of one form that each stand on several rows. */
  private static boolean groups(List<TableRow> rows, int position) {
    Set<String> values = new HashSet<>();
    Set<String> shapes = new HashSet<>();
    String last = "";
    int runs = 0;
    for (TableRow row : rows) {
      String value = Names.clean(row.cell(position));
      if (value.isEmpty() && last.isEmpty()) {
        return false;
      }
      if (!value.isEmpty() && !value.equals(last)) {
        runs++;
        last = value;
        values.add(value);
        shapes.add(value.length() > 1 && Names.hasDigit(value) ? Names.shape(value) : value);
      }
    }
    return values.size() > 1
        && values.size() < rows.size()
        && (runs == values.size() || (shapes.size() == 1 && 2 * values.size() <= rows.size()));
  }
}
