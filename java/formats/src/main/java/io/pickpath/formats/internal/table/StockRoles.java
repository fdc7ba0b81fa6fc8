package io.pickpath.formats.internal.table;

import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.text.Messages;

/** The columns that name an item and its quantity, in a stock, pick or order file. */
public final class StockRoles {
  public static final Role ITEM =
      Role.text("item", "itemcode", "itemid", "itemno", "itemnumber", "sku", "skucode", "skuid")
          .alsoBy("article product material part matnr artikel artikelnummer articulo produit");

  /** Of a line to pick. */
  public static final Role QUANTITY =
      Role.number("quantity", "qty")
          .alsoBy("menge anzahl quantite qte cantidad aantal quantita")
          .with("to ordered order requested required req wanted demand");

  /** Of a row of stock. */
  public static final Role ON_HAND =
      Role.number("quantity", "qty")
          .alone()
          .alsoBy("onhand available stock bestand menge quantite cantidad aantal voorraad")
          .with("total wms in on hand available avail stock free qty quantity");

  /** What a row's quantity includes, but may not be picked. */
  public static final Role RESERVED =
      Role.amount("reserved").alone().with("qty quantity stock total");

  public static final Role RANK = Role.moment("rank", "fifo", "fefo").alsoBy("rang");

  private static final double LEAST = 0.000001;
  private static final double MOST = 1e9;

  private StockRoles() {}

  /** Returns the current row's quantity to pick, which is 1 if it gives none. */
  public static double quantityToPick(TableReader table) {
    double quantity = table.number(QUANTITY, 1);
    if (quantity < LEAST || quantity > MOST) {
      throw table.error(
          Kind.VALUE,
          QUANTITY,
          ("quantity " + Messages.quote(table.label(QUANTITY)) + " cannot be picked.")
              + " Give 0.000001 to 1,000,000,000, or delete the row.");
    }
    return quantity;
  }
}
