package io.pickpath.formats.internal.stock;

import io.pickpath.StockRow;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lets a line draw on the stock rows that have its own values, letter for letter. */
public final class RowMatch implements Predicate<StockRow> {
  private final Map<String, String> values;

  private RowMatch(Map<String, String> values) {
    this.values = values;
  }

  /** Returns the restriction of a line with these values by header; empty if it has none. */
  public static Optional<RowMatch> of(Map<String, String> values) {
    return values.isEmpty() ? Optional.empty() : Optional.of(new RowMatch(values));
  }

  @Override
  public boolean test(StockRow row) {
    StockCells cells = StockCells.of(row);
    return values.entrySet().stream()
        .allMatch(wanted -> cells.matched(wanted.getKey()).equals(wanted.getValue()));
  }

  /** Lines with equal restrictions test each row once. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowMatch that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
