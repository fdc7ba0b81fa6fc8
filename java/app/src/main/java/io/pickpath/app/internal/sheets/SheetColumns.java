package io.pickpath.app.internal.sheets;

import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.formats.internal.stock.StockCells;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.StockRoles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, among all the columns of an export, the few that a picker reads. */
final class SheetColumns {
  private static final Role LOT =
      Role.text("lot", "batch").alsoBy("charge chargen lote lotto partie");
  private static final Role UNIT = Role.text("unit", "uom").alsoBy("einheit unite unidad");
  private static final Role DESCRIPTION =
      Role.text("description", "desc", "itemname", "productname")
          .alsoBy("bezeichnung designation descripcion omschrijving")
          .with("item product article artikel");
  private static final Role NOTE = Role.text("note", "notes", "comment", "remark", "instructions");

  private final int item;
  private final int quantity;
  private final int unit;
  private final int description;
  private final int note;
  private final int lot;
  private final int lotOfStock;

  SheetColumns(List<String> carried, @Nullable StockOutput stock) {
    List<String> headers = stock == null ? carried : stock.header().subList(0, 2 + carried.size());
    item = StockRoles.ITEM.positionAmong(headers);
    quantity = StockRoles.QUANTITY.positionAmong(headers);
    unit = UNIT.positionAmong(headers);
    description = DESCRIPTION.positionAmong(headers);
    note = NOTE.positionAmong(headers);
    lot = LOT.positionAmong(headers);
    lotOfStock = stock == null ? -1 : LOT.positionAmong(stock.ofStock());
  }

  String item(Sheet.Row row) {
    return cell(row, item);
  }

  String quantity(Sheet.Row row) {
    return cell(row, quantity);
  }

  String unit(Sheet.Row row) {
    return cell(row, unit);
  }

  /** Returns the item's description and any note. */
  String details(Sheet.Row row) {
    return Stream.of(description == item ? "" : cell(row, description), cell(row, note))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** Returns the lot to take, or each of several with its quantity. */
  List<String> lots(Sheet.Row row) {
    Map<String, BigDecimal> parts = new LinkedHashMap<>();
    if (row.stop() != null && lotOfStock >= 0) {
      row.stop()
          .rows()
          .forEach(
              (taken, part) ->
                  parts.merge(
                      StockCells.of(taken).cells().get(lotOfStock).strip(),
                      BigDecimal.valueOf(part),
                      BigDecimal::add));
    }
    if (parts.size() < 2) {
      String only = parts.isEmpty() ? cell(row, lot) : parts.keySet().iterator().next();
      return only.isEmpty() ? List.of() : List.of(only);
    }
    List<String> lots = new ArrayList<>();
    parts.forEach(
        (name, part) ->
            lots.add(
                part.stripTrailingZeros().toPlainString()
                    + " of "
                    + (name.isEmpty() ? "no lot" : name)));
    return lots;
  }

  private static String cell(Sheet.Row row, int position) {
    return position < 0 ? "" : row.line().cells().get(position).strip();
  }
}
