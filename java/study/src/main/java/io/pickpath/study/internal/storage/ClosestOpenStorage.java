package io.pickpath.study.internal.storage;

import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Each arriving load takes the empty slot nearest to the depot. Loads come and go at random until
 * the stock has turned over about twice; a pick then falls on any load with equal probability.
 *
 * @param occupancy the share of slots in use on average
 */
record ClosestOpenStorage(double occupancy) implements StoragePolicy {
  private static final int MOVES_PER_LOAD = 4;

  @Override
  public FilledRacks stock(Racks racks, PythonRandom random) {
    int usual = (int) Math.max(1, Math.round(occupancy * racks.slots()));
    // Slots go by their rank in distance. Those from neverUsed on are open without being queued.
    int[] slotOfLoad = IntStream.range(0, racks.slots()).toArray();
    PriorityQueue<Integer> vacated = new PriorityQueue<>();
    int neverUsed = usual;
    int loads = usual;
    // Ending no lower than the usual level makes the longest possible list the same for all seeds.
    for (int move = 0; move < MOVES_PER_LOAD * usual || loads < usual; move++) {
      // Arrivals are steady, and every load is as likely to leave as any other.
      int leaving = random.randrange(loads + usual);
      if (leaving < loads) {
        vacated.add(slotOfLoad[leaving]);
        slotOfLoad[leaving] = slotOfLoad[--loads];
      } else if (loads < racks.slots()) {
        slotOfLoad[loads++] = vacated.isEmpty() ? neverUsed++ : vacated.remove();
      }
    }
    int inStock = loads;
    return new FilledRacks(
        usual, () -> racks.slotByDistance(slotOfLoad[random.randrange(inStock)]));
  }
}
