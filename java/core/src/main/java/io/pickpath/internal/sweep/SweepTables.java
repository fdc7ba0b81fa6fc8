package io.pickpath.internal.sweep;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The sweep's transitions for one number of rows. They depend on nothing else, so they are built
 * once, here, and both kernels read the same words. {@code tables.h} describes the layout.
 */
final class SweepTables {
  static final int MAX_ROWS = 8;

  /** With open ends, 8 rows would take some 100 MB of tables for each kernel. */
  static final int MAX_OPEN_ROWS = 7;

  static final int MAX_LAYERS = 3;
  static final int FINISH = 0;
  static final int ENTER = 1;
  static final int LEAVE = 2;

  private static final int JOINED = 3;
  private static final int ROWS_WORD = 2;
  private static final int LAYERS_WORD = 3;
  private static final int LAYER_STARTS = 4;
  private static final int LIST_OFFSETS = 8;

  private static final int[] CLOSED_STATES = {1, 2, 6, 24, 112, 568, 3_032, 16_768, 95_200};

  private static final AtomicReferenceArray<@Nullable SweepTables> BUILT =
      new AtomicReferenceArray<>(2 * MAX_ROWS + 2);

  final int rows;

  /** The number of states, which also stands for "no state". */
  final int states;

  private final boolean isOpen;
  private int[] words;
  private int size;
  private volatile @Nullable NativeSweepKernel inC;

  private SweepTables(int rows, boolean isOpen) {
    FrontierSet frontiers = new FrontierSet(rows, isOpen);
    this.rows = rows;
    this.states = frontiers.size();
    this.isOpen = isOpen;
    size = end(isOpen ? rows : 0);
    words = new int[2 * size];
    words[ROWS_WORD] = rows;
    words[LAYERS_WORD] = isOpen ? MAX_LAYERS : 1;
    for (int state = 0; state < states; state++) {
      writeMaps(frontiers, state);
    }
    for (int map = flip(0); map < size; map += states + 1) {
      words[map + states] = states;
    }
    for (int list = 0; list < joined(rows - 1); list++) {
      for (int layer = 0; layer < MAX_LAYERS; layer++) {
        words[LIST_OFFSETS + 4 * list + layer] = size;
        appendList(frontiers, list, layer);
      }
      words[LIST_OFFSETS + 4 * list + MAX_LAYERS] = size;
    }
    words = Arrays.copyOf(words, size);
  }

  static SweepTables of(int rows, boolean isOpen) {
    int key = key(rows, isOpen);
    SweepTables tables = BUILT.get(key);
    return tables != null ? tables : buildOnce(key, rows, isOpen);
  }

  /** The number of states of a closed tour, without building them. */
  static int closedStates(int rows) {
    return CLOSED_STATES[rows];
  }

  static boolean areBuilt(int rows, boolean isOpen) {
    return BUILT.get(key(rows, isOpen)) != null;
  }

  private static int key(int rows, boolean isOpen) {
    return 2 * rows + (isOpen ? 1 : 0);
  }

  private static synchronized SweepTables buildOnce(int key, int rows, boolean isOpen) {
    SweepTables tables = BUILT.get(key);
    if (tables == null) {
      tables = new SweepTables(rows, isOpen);
      BUILT.set(key, tables);
    }
    return tables;
  }

  /** The C kernel for these tables. Threads that race here build equal ones. */
  NativeSweepKernel inC() {
    NativeSweepKernel kernel = inC;
    if (kernel == null) {
      kernel = new NativeSweepKernel(words);
      inC = kernel;
    }
    return kernel;
  }

  /** All tables; the methods below give offsets into it. */
  int[] words() {
    return words;
  }

  int layerStart(int layer) {
    return words[LAYER_STARTS + layer];
  }

  int list(int list, int layer) {
    return words[LIST_OFFSETS + 4 * list + layer];
  }

  static int joined(int block) {
    return JOINED + 2 * block;
  }

  static int apart(int block) {
    return joined(block) + 1;
  }

  int usedRows() {
    return map(0);
  }

  int oddRows() {
    return map(1);
  }

  int crossings() {
    return map(2);
  }

  int flip(int row) {
    return map(3 + row);
  }

  int once(int block) {
    return flip(rows + block);
  }

  int twice(int block) {
    return once(rows - 1 + block);
  }

  int end(int row) {
    return twice(rows - 1 + row);
  }

  private int map(int index) {
    return LIST_OFFSETS + 4 * joined(rows - 1) + index * (states + 1);
  }

  private void writeMaps(FrontierSet frontiers, int state) {
    long frontier = frontiers.get(state);
    for (int layer = Frontier.ends(frontier) + 1; layer <= MAX_LAYERS; layer++) {
      words[LAYER_STARTS + layer] = state + 1;
    }
    int used = Frontier.usedRows(frontier);
    int odd = Frontier.oddRows(frontier);
    words[usedRows() + state] = used;
    words[oddRows() + state] = odd;
    words[crossings() + state] = 2 * Integer.bitCount(used) - Integer.bitCount(odd);
    for (int row = 0; row < rows; row++) {
      words[flip(row) + state] = frontiers.numberOf(Frontier.flip(frontier, row));
      if (isOpen) {
        words[end(row) + state] = frontiers.numberOf(Frontier.end(frontier, row));
      }
    }
    for (int block = 0; block + 1 < rows; block++) {
      words[once(block) + state] = frontiers.numberOf(Frontier.once(frontier, block));
      words[twice(block) + state] = frontiers.numberOf(Frontier.twice(frontier, block));
    }
  }

  private void appendList(FrontierSet frontiers, int list, int layer) {
    int from = layerStart(layer);
    int to = layerStart(layer + 1);
    if (list == FINISH) {
      for (int state = from; state < to && layer == (isOpen ? 2 : 0); state++) {
        if (Frontier.isWhole(frontiers.get(state))) {
          append(state);
        }
      }
    } else if (list < JOINED) {
      appendFlips(list == LEAVE ? 1 : 0, from, to);
    } else {
      int block = (list - JOINED) / 2;
      appendWalks(block, list == joined(block), from, to);
    }
  }

  /** Row by row, so that one pass in this order covers every combination of rows. */
  private void appendFlips(int isUsed, int from, int to) {
    for (int row = 0; row < rows; row++) {
      for (int state = from; state < to; state++) {
        int next = words[flip(row) + state];
        if (next != states && (words[usedRows() + state] >> row & 1) == isUsed) {
          append(state);
          append(next);
        }
      }
    }
  }

  private void appendWalks(int block, boolean ofJoined, int from, int to) {
    for (int state = from; state < to; state++) {
      int once = words[once(block) + state];
      int twice = words[twice(block) + state];
      if (ofJoined ? twice == state && state < once : twice != state && twice != states) {
        append(state);
        append(once);
        if (!ofJoined) {
          append(twice);
        }
      }
    }
  }

  private void append(int word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
  }
}
