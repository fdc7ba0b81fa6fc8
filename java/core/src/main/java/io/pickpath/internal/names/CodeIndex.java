package io.pickpath.internal.names;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps codes or names to numbers that are not negative, by open addressing with linear probing at a
 * load of at most one half. One thread fills it; any number may then read it.
 */
public final class CodeIndex {
  public static final long ABSENT = -1;

  private static final long AMBIGUOUS = -2;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final List<String> codes;

  /** How often each code was removed since {@link #codes} was last brought up to date. */
  private final Map<String, Integer> removed = new HashMap<>();

  private int size;
  private @Nullable String[] keys;
  private long[] values;
  private int[] hashes;

  /** The codes that folding changes. Built on the first miss; racing threads build equal ones. */
  private volatile @Nullable CodeIndex byFoldedCode;

  private volatile @Nullable CodeIndex byUnpaddedNumbers;

  /** Built for the first suggestion. */
  private volatile @Nullable Alphabets alphabets;

  public CodeIndex() {
    this(new ArrayList<>(), new String[16], new long[16], new int[16]);
  }

  private CodeIndex(List<String> codes, @Nullable String[] keys, long[] values, int[] hashes) {
    this.codes = codes;
    this.size = codes.size();
    this.keys = keys;
    this.values = values;
    this.hashes = hashes;
  }

  public CodeIndex copy() {
    return new CodeIndex(new ArrayList<>(codes()), keys.clone(), values.clone(), hashes.clone());
  }

  public int size() {
    return size;
  }

  /** The codes in the order in which they were put. */
  public List<String> codes() {
    if (!removed.isEmpty()) {
      codes.removeIf(
          code -> removed.containsKey(code) && removed.merge(code, -1, Integer::sum) >= 0);
      removed.clear();
    }
    return Collections.unmodifiableList(codes);
  }

  /** Returns the value that the code already had, or {@link #ABSENT}. */
  public long putIfAbsent(String code, long value) {
    int slot = slot(code);
    if (keys[slot] != null) {
      return values[slot];
    }
    set(slot, code, value);
    codes.add(code);
    if (alphabets != null) {
      alphabets = null;
    }
    CodeIndex folded = byFoldedCode;
    if (folded != null) {
      folded.putUnlessFolded(code, value);
    }
    if (2 * ++size > keys.length) {
      grow();
    }
    return ABSENT;
  }

  /** Takes out a code that is given exactly as it was put, if it is there. */
  public void remove(String code) {
    int slot = slot(code);
    if (keys[slot] == null) {
      return;
    }
    removed.merge(code, 1, Integer::sum);
    size--;
    byFoldedCode = null;
    byUnpaddedNumbers = null;
    keys[slot] = null;
    // The rest of the cluster may have been pushed past the slot that is now free.
    int mask = keys.length - 1;
    for (int next = (slot + 1) & mask; ; next = (next + 1) & mask) {
      String key = keys[next];
      if (key == null) {
        return;
      }
      keys[next] = null;
      set(slot(key), key, values[next]);
    }
  }

  public long findExactly(String code) {
    int slot = slot(code);
    return keys[slot] == null ? ABSENT : values[slot];
  }

  /**
   * The exact matches that lie in their home slot or the next, as most do; else {@link #ABSENT}.
   * Choosing all slots and then comparing all lengths, with no branch to guess, lets the processor
   * overlap the cache misses.
   */
  public long[] findNearHome(String[] wanted) {
    int mask = keys.length - 1;
    int[] slots = new int[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      int hash = wanted[i].hashCode();
      int home = home(hash, mask);
      int difference = hashes[home] ^ hash;
      slots[i] = (home + ((difference | -difference) >>> 31)) & mask;
    }
    long[] found = new long[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      String key = keys[slots[i]];
      int difference = key == null ? -1 : key.length() ^ wanted[i].length();
      found[i] = values[slots[i]] | ((difference | -difference) >> 31);
    }
    for (int i = 0; i < wanted.length; i++) {
      if (!wanted[i].equals(keys[slots[i]])) {
        found[i] = ABSENT;
      }
    }
    return found;
  }

  /** The exact match; else the match but for padding and case, if all such have one value. */
  public long find(String code) {
    long value = findExactly(code);
    return value != ABSENT || codes.isEmpty() ? value : findLoosely(code);
  }

  /** As {@link #find}, and failing that without regard to leading zeros. For a filled index. */
  public long findIgnoringZeros(String code) {
    long value = find(code);
    if (value != ABSENT || codes.isEmpty()) {
      return value;
    }
    CodeIndex unpadded = byUnpaddedNumbers;
    if (unpadded == null) {
      unpadded = new CodeIndex();
      for (String known : codes()) {
        unpadded.putFolded(Codes.unpadNumbers(known), findExactly(known));
      }
      byUnpaddedNumbers = unpadded;
    }
    return Math.max(ABSENT, unpadded.findExactly(Codes.plain(code)));
  }

  /** The number of a name, or an error such as "{@code owner} names the {@code kind} 'x', ...". */
  public int require(@Nullable String name, String kind, String owner) {
    long value = name == null ? ABSENT : find(name);
    if (value == ABSENT) {
      String text = String.valueOf(name);
      List<String> near = NearMatches.among(this, text);
      throw new InvalidInputException(
          owner
              + " names the "
              + kind
              + " "
              + Limits.quote(text)
              + ", which the layout does not have; "
              + (near.isEmpty() ? "add it or correct the name" : NearMatches.question(near)));
    }
    return (int) value;
  }

  Alphabets alphabets() {
    Alphabets known = alphabets;
    if (known == null) {
      known = new Alphabets(codes());
      alphabets = known;
    }
    return known;
  }

  /** Whether some code may have this {@link String#hashCode}. */
  boolean hasHash(int hash) {
    int mask = keys.length - 1;
    int slot = home(hash, mask);
    while (hashes[slot] != hash && (hashes[slot] != 0 || keys[slot] != null)) {
      slot = (slot + 1) & mask;
    }
    return hashes[slot] == hash;
  }

  private long findLoosely(String code) {
    long unpadded = findExactly(Codes.strip(code));
    if (unpadded != ABSENT) {
      return unpadded;
    }
    CodeIndex folded = byFoldedCode;
    if (folded == null) {
      folded = new CodeIndex();
      for (String known : codes()) {
        folded.putUnlessFolded(known, findExactly(known));
      }
      byFoldedCode = folded;
    }
    String key = Codes.fold(code);
    long plain = findExactly(key);
    long other = folded.findExactly(key);
    if (other == ABSENT || other == plain) {
      return plain;
    }
    return plain == ABSENT && other != AMBIGUOUS ? other : ABSENT;
  }

  private void putUnlessFolded(String code, long value) {
    if (!Codes.fold(code).equals(code)) {
      putFolded(code, value);
    }
  }

  private void putFolded(String code, long value) {
    String key = Codes.fold(code);
    long earlier = putIfAbsent(key, value);
    if (earlier != ABSENT && earlier != value) {
      values[slot(key)] = AMBIGUOUS;
    }
  }

  private int slot(String code) {
    @Nullable String[] table = keys;
    int hash = code.hashCode();
    int mask = table.length - 1;
    int slot = home(hash, mask);
    String key;
    // Comparing stored hashes first spares a cache miss on each key that is passed over.
    while ((key = table[slot]) != null && !(hashes[slot] == hash && key.equals(code))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int home(int hash, int mask) {
    return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
  }

  private void set(int slot, String code, long value) {
    keys[slot] = code;
    values[slot] = value;
    hashes[slot] = code.hashCode();
  }

  private void grow() {
    @Nullable String[] oldKeys = keys;
    long[] oldValues = values;
    keys = new String[2 * oldKeys.length];
    values = new long[keys.length];
    hashes = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      String key = oldKeys[i];
      if (key != null) {
        set(slot(key), key, oldValues[i]);
      }
    }
  }
}
