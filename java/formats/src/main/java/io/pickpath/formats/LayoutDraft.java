package io.pickpath.formats;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.draft.Draft;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A floor of one storey, guessed from where its bins lie, as {@code pickpath layout} drafts it.
 * Walls and one-way rules leave no trace in the bins, so compare it with the real floor. Immutable.
 */
public final class LayoutDraft {
  private final List<Bin> bins;
  private final Draft draft;

  private LayoutDraft(List<Bin> bins, Point depot) {
    this.bins = bins;
    draft = Draft.of(bins, depot, null, null);
  }

  /**
   * Drafts a floor from the position of each bin, by its code.
   *
   * @throws InvalidInputException if the bins do not stand in straight racks along x or y
   */
  public static LayoutDraft of(Map<String, Point> bins, Point depot) {
    return of(bins, Map.of(), depot);
  }

  /**
   * As {@link #of(Map, Point)}, following the aisles that the host knows.
   *
   * @param aisles the name of each bin's aisle, by its code; some bins may lack one
   */
  public static LayoutDraft of(Map<String, Point> bins, Map<String, String> aisles, Point depot) {
    requireFinite(depot, "the depot");
    List<Bin> sorted = new ArrayList<>();
    new TreeMap<>(bins)
        .forEach(
            (code, point) -> {
              requireFinite(point, "location " + Messages.quote(code));
              String aisle = aisles.get(code);
              sorted.add(
                  new Bin(code, point.x(), point.y(), aisle == null ? "" : aisle.strip(), ""));
            });
    return new LayoutDraft(sorted, depot);
  }

  private static void requireFinite(Point point, String owner) {
    if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
      throw new InvalidInputException(owner + " lies at " + point + "; give its x and y");
    }
  }

  /** The floor. {@link WarehouseFiles#writeLayout} saves it, to be corrected by hand. */
  public AisleLayout layout() {
    return draft.layout();
  }

  /** What was guessed, in sentences for the person who checks the draft. */
  public List<String> guesses() {
    return List.copyOf(draft.guesses());
  }

  /** Builds a warehouse on this floor, in which each bin is picked from its nearest aisle. */
  public Warehouse warehouse() {
    Warehouse.Builder warehouse = Warehouse.builder(layout());
    bins.forEach(bin -> warehouse.locationNearAisle(bin.code(), bin.x(), bin.y()));
    return warehouse.build();
  }
}
