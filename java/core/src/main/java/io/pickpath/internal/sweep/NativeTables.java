package io.pickpath.internal.sweep;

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
  private static final int SEAL_WORDS = 2;
  private static final int HEADER_WORDS = SEAL_WORDS + 5 + 2 * MAX_LAYERS + Choices.MAX_GROUPS;
  private static final int SECTION_WORDS = 5;

  /** For the passes of the choices that place no end. */
  private static final int PASS_WORDS = 3 * Choices.GROUP;

  private static final int RECORD_WORDS =
      PASS_WORDS + 1 + MAX_LAYERS * (2 + Choices.MAX_GROUPS * SECTION_WORDS);
  private static final int[] NOTHING = {};
  private static final int NANOS_PER_ARC = 30;

  /** On wider floors a list with priorities seldom gets the sweep, and memory counts for more. */
  private static final int MOST_STATES_WITH_INVERSE = 5_000;

  private final int block;
  private final ByteBuffer memory;
  private final long address;

  NativeTables(SweepTables tables, int block) {
    this.block = block;
    List<Transitions> distinct = new ArrayList<>();
    int[] sequence = number(tables, distinct);
    IntBuffer head =
        IntBuffer.allocate(HEADER_WORDS + sequence.length + RECORD_WORDS * distinct.size());
    putHeader(tables, sequence.length, distinct.size(), head);
    head.put(sequence);
    List<int[]> parts = new ArrayList<>(List.of(head.array()));
    Cancellation cancellation = new Cancellation();
    int size = head.capacity();
    for (Transitions step : distinct) {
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
          int[] arcs = step.arcs(layer, group);
          cancellation.spend((long) NANOS_PER_ARC * arcs.length);
          int fan = step.fan(layer, group);
          int next = layer + tables.choices.ends(group);
          boolean hasInverse =
              block > 0
                  && next < tables.layers() - 1
                  && tables.mostStates(0) <= MOST_STATES_WITH_INVERSE;
          int[] shuffles =
              block > 0 ? ShufflePacker.of(block, arcs, fan, false, step.states(layer)) : NOTHING;
          int[] inverse =
              hasInverse
                  ? ShufflePacker.of(block, arcs, fan, true, step.nextStates(next))
                  : NOTHING;
          head.put(fan).put(size).put(size + arcs.length);
          head.put(hasInverse ? size + arcs.length + shuffles.length : 0).put(0);
          parts.addAll(List.of(arcs, shuffles, inverse));
          size += arcs.length + shuffles.length + inverse.length;
        }
        head.put(new int[(Choices.MAX_GROUPS - groups) * SECTION_WORDS]);
      }
    }
    memory = ByteBuffer.allocateDirect(size * Integer.BYTES).order(ByteOrder.nativeOrder());
    IntBuffer words = memory.asIntBuffer();
    for (int[] part : parts) {
      words.put(part);
    }
    address = NativeLibrary.address(memory);
    NativeSweepKernel.seal(address, size);
  }

  private void putHeader(SweepTables tables, int steps, int records, IntBuffer head) {
    head.put(new int[SEAL_WORDS]);
    head.put(tables.layers()).put(block).put(steps).put(records).put(tables.choices.modulus());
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

  int block() {
    return block;
  }

  /** Valid while this object is reachable. */
  long address() {
    return address;
  }

  /** In words of 32 bits. */
  int size() {
    return memory.capacity() / Integer.BYTES;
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
