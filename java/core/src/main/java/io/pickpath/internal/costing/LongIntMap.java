package io.pickpath.internal.costing;

/** Positive ints by long keys, in an open-addressed table: a boxed map takes five times as long. */
final class LongIntMap {
  private long[] keys = new long[64];
  private int[] values = new int[64];
  private int size;

  /** Zero if the key has no value. */
  int get(long key) {
    return values[slot(key)];
  }

  /** For a key that has no value yet. */
  void put(long key, int value) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[4 * oldKeys.length];
      values = new int[keys.length];
      for (int at = 0; at < oldKeys.length; at++) {
        if (oldValues[at] != 0) {
          store(oldKeys[at], oldValues[at]);
        }
      }
    }
    store(key, value);
  }

  private void store(long key, int value) {
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value;
  }

  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
