package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.NativeSweepKernel.pack;
import static io.pickpath.internal.sweep.Transitions.MAX_LAYERS;

import io.pickpath.internal.natives.NativeLibrary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tables as {@code tables.h} lays them out, checked once by the library. They are kept off the heap
 * since JNA copies arrays on each call.
 */
final class NativeTables {
  private static final int VECTOR_WORDS = 16;
  private static final int SEAL_WORDS = 2;
  private static final int HEADER_WORDS = SEAL_WORDS + 6 + 2 * MAX_LAYERS + Choices.MAX_GROUPS;
  private static final int SECTION_WORDS = 6;

  /** For the passes of the choices that place no end. */
  private static final int PASS_WORDS = 3 * Choices.GROUP;

  private static final int RECORD_WORDS =
      PASS_WORDS + 1 + MAX_LAYERS * (2 + Choices.MAX_GROUPS * SECTION_WORDS);
  private static final int NANOS_PER_ARC = 15;

  /** On wider floors a list with priorities seldom gets the sweep, and memory counts for more. */
  private static final int MOST_STATES_WITH_INVERSE = 5_000;

  /** The block of the only kernel that also runs in 16 bits, and its block there. */
  private static final int WIDEST_BLOCK = 16;

  private static final int SHORT_BLOCK = 32;

  /** Smaller tables gain nothing from 16 bits. */
  private static final int FEWEST_STATES_IN_16_BITS = 40;

  private final int block;
  private final int size;

  /** Keeps the address valid. */
  private final ByteBuffer memory;

  private final long address;

  NativeTables(SweepTables tables, int block) {
    this.block = block;
    Writer writer = new Writer(tables, block);
    size = writer.size;
    memory =
        ByteBuffer.allocateDirect((size + VECTOR_WORDS) * Integer.BYTES)
            .order(ByteOrder.nativeOrder());
    int skipped = (int) -NativeLibrary.address(memory) / Integer.BYTES & (VECTOR_WORDS - 1);
    IntBuffer words = memory.asIntBuffer();
    int at = skipped;
    for (int[] part : writer.parts) {
      words.position(at);
      words.put(part);
      at += wholeVectors(part.length);
    }
    address = NativeLibrary.address(memory) + (long) skipped * Integer.BYTES;
    NativeSweepKernel.seal(address, size);
  }

  /** Each part begins at a whole vector, since a load across two cache lines counts twice. */
  private static int wholeVectors(int words) {
    return (words + VECTOR_WORDS - 1) & -VECTOR_WORDS;
  }

  /** Collects the words in parts: the header with the records, and what those point to. */
  private static final class Writer {
    final List<int[]> parts = new ArrayList<>();
    int size;

    private final SweepTables tables;
    private final int block;
    private final boolean hasShortShuffles;
    private final IntBuffer head;
    private final Cancellation cancellation = new Cancellation();

    Writer(SweepTables tables, int block) {
      this.tables = tables;
      this.block = block;
      int states = tables.mostStates(tables.layers() - 1);
      hasShortShuffles = block == WIDEST_BLOCK && states >= FEWEST_STATES_IN_16_BITS;
      List<Transitions> distinct = new ArrayList<>();
      int[] sequence = number(tables, distinct);
      head = IntBuffer.allocate(HEADER_WORDS + sequence.length + RECORD_WORDS * distinct.size());
      append(head.array());
      putHeader(sequence.length, distinct.size());
      head.put(sequence);
      for (Transitions step : distinct) {
        putRecord(step);
      }
    }

    private void putRecord(Transitions step) {
      long[] passes = new long[PASS_WORDS];
      tables.choices.writeTraversals(step.traffic, 1, passes, 0);
      for (long count : passes) {
        head.put((int) count);
      }
      head.put(0);
      for (int layer = 0; layer < MAX_LAYERS; layer++) {
        boolean exists = layer < tables.layers();
        head.put(exists ? step.states(layer) : 0).put(exists ? step.nextStates(layer) : 0);
        int groups = exists ? step.groups(layer) : 0;
        for (int group = 0; group < groups; group++) {
          putSection(step, layer, group);
        }
        head.put(new int[(Choices.MAX_GROUPS - groups) * SECTION_WORDS]);
      }
    }

    private void putSection(Transitions step, int layer, int group) {
      int[] arcs = step.arcs(layer, group);
      cancellation.spend((long) NANOS_PER_ARC * arcs.length);
      int fan = step.fan(layer, group);
      int next = layer + tables.choices.ends(group);
      int targets = step.nextStates(next);
      boolean hasInverse =
          block > 0
              && next < tables.layers() - 1
              && tables.mostStates(0) <= MOST_STATES_WITH_INVERSE;
      head.put(fan).put(append(arcs));
      head.put(block > 0 ? append(pack(arcs, fan, targets, block, false)) : 0);
      head.put(hasShortShuffles ? append(pack(arcs, fan, targets, SHORT_BLOCK, false)) : 0);
      head.put(hasInverse ? append(pack(arcs, fan, targets, block, true)) : 0).put(0);
    }

    /** Returns the part's position. */
    private int append(int[] part) {
      parts.add(part);
      int at = size;
      size += wholeVectors(part.length);
      return at;
    }

    private void putHeader(int steps, int records) {
      head.put(new int[SEAL_WORDS]);
      head.put(tables.layers())
          .put(block)
          .put(hasShortShuffles ? 1 : 0)
          .put(steps)
          .put(records)
          .put(tables.choices.modulus());
      for (int layer = 0; layer < MAX_LAYERS; layer++) {
        head.put(layer < tables.layers() ? tables.mostStates(layer) : 0);
      }
      for (int ends = 0; ends < MAX_LAYERS; ends++) {
        head.put(tables.choices.groupsUpTo(Math.min(ends, tables.layers() - 1)));
      }
      for (int group = 0; group < Choices.MAX_GROUPS; group++) {
        head.put(group < tables.groupCount() ? tables.choices.size(group) : 0);
      }
    }
  }

  int block() {
    return block;
  }

  /** Valid while this object is reachable. */
  long address() {
    return address;
  }

  /** In words of 32 bits. */
  int size() {
    return size;
  }

  /** Collects the distinct tables, and returns the number of each step's. */
  private static int[] number(SweepTables tables, List<Transitions> distinct) {
    Map<Transitions, Integer> numbers = new HashMap<>();
    int[] sequence = new int[tables.period()];
    for (int step = 0; step < sequence.length; step++) {
      Integer known = numbers.putIfAbsent(tables.step(step), distinct.size());
      sequence[step] = known != null ? known : distinct.size();
      if (known == null) {
        distinct.add(tables.step(step));
      }
    }
    return sequence;
  }
}
