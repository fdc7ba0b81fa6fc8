package io.pickpath.study.internal.storage;

/** The most wanted product has the slot nearest to the depot, the next one the next, and so on. */
record FullTurnoverStorage(DemandCurve demand) implements StoragePolicy {
  @Override
  public FilledRacks stock(Racks racks, PythonRandom random) {
    return new FilledRacks(
        racks.slots(), () -> racks.slotByDistance(demand.drawProduct(racks.slots(), random)));
  }
}
