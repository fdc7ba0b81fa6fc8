package io.pickpath.study.internal.storage;

/** A rule for where goods are kept, and so for where picks fall. */
@FunctionalInterface
public interface StoragePolicy {
  /** Fills the racks. The stock draws its picks from {@code random} too. */
  FilledRacks stock(Racks racks, PythonRandom random);
}
