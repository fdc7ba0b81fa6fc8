package io.pickpath.formats.internal.stock;

import io.pickpath.Stock;
import java.util.List;

/**
 * A stock that was read from a table. The reference of each of its rows is {@link StockCells}.
 *
 * @param columnNames the headers of all columns but the item, the location and the quantity
 */
public record StockTable(Stock stock, List<String> columnNames) {}
