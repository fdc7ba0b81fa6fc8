package io.pickpath.study.internal.storage;

import java.util.stream.IntStream;

/**
 * Each product keeps one slot for good, chosen without regard to demand. Busy slots lie all over
 * the floor, and are the same for every seed.
 */
record DedicatedStorage(DemandCurve demand) implements StoragePolicy {
  private static final long SLOT_PLAN_SEED = 2021;

  @Override
  public FilledRacks stock(Racks racks, PythonRandom random) {
    int[] slotOfProduct = IntStream.range(0, racks.slots()).toArray();
    PythonRandom plan = new PythonRandom(SLOT_PLAN_SEED);
    for (int product = slotOfProduct.length - 1; product > 0; product--) {
      int other = plan.randint(0, product);
      int slot = slotOfProduct[other];
      slotOfProduct[other] = slotOfProduct[product];
      slotOfProduct[product] = slot;
    }
    return new FilledRacks(
        racks.slots(),
        () -> racks.slotAlongAisles(slotOfProduct[demand.drawProduct(racks.slots(), random)]));
  }
}
