package io.pickpath.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A growing list of codes. A long file names the same bins over and over, so each is kept once and
 * read back as the same object, whose hash is then known. Codes beyond the first many are packed.
 */
public final class CodeList {
  private static final int MOST_SHARED = 1 << 15;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> shared = new ArrayList<>();
  private final TextList packed = new TextList();
  private int packedCount;

  /** A number in {@link #shared}, or the complement of one in {@link #packed}. */
  private final IntList entries = new IntList();

  public void add(String code) {
    Integer number = numbers.get(code);
    if (number != null) {
      entries.add(number);
    } else if (shared.size() < MOST_SHARED) {
      numbers.put(code, shared.size());
      entries.add(shared.size());
      shared.add(code);
    } else {
      packed.add(code);
      entries.add(~packedCount++);
    }
  }

  public String get(int index) {
    int entry = entries.get(index);
    return entry >= 0 ? shared.get(entry) : packed.get(~entry);
  }
}
