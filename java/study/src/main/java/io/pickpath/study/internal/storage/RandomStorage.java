package io.pickpath.study.internal.storage;

/** Every slot is equally likely. The draws are those of the thesis's Listing 5, in its order. */
final class RandomStorage implements StoragePolicy {
  @Override
  public FilledRacks stock(Racks racks, PythonRandom random) {
    return new FilledRacks(
        racks.slots(),
        () -> {
          int block = random.randint(0, racks.blocks() - 1);
          int aisle = random.randint(0, racks.aisles() - 1);
          int row = random.randint(1, racks.rows());
          return new RackSlot(block, aisle, row, random.randint(0, 1));
        });
  }
}
