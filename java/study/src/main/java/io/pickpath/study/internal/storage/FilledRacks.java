package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Goods put away in racks, as orders see them.
 *
 * @param slots how many different slots a pick can fall on
 * @param nextPick draws the slot of one pick
 */
public record FilledRacks(int slots, Supplier<RackSlot> nextPick) {
  private static final int MAX_DRAWS = 20_000_000;

  /** Draws a pick list. As in the thesis, a slot that is on the list already is drawn again. */
  public List<RackSlot> pickList(int picks) {
    if (picks > slots) {
      throw new InvalidInputException(
          picks
              + " picks do not fit the "
              + slots
              + " slots that hold goods in demand; ask for fewer picks or a larger warehouse");
    }
    Set<RackSlot> list = new LinkedHashSet<>();
    for (int draws = 0; list.size() < picks; draws++) {
      if (draws == MAX_DRAWS) {
        throw new InvalidInputException(
            "only "
                + list.size()
                + " different slots came up in "
                + MAX_DRAWS
                + " draws, not "
                + picks
                + "; ask for fewer picks or more even class probabilities");
      }
      list.add(nextPick.get());
    }
    return List.copyOf(list);
  }
}
