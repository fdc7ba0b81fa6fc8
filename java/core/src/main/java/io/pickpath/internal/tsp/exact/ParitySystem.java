package io.pickpath.internal.tsp.exact;

/**
 * The degree and subtour inequalities of one solution, modulo 2. A row has one bit for each edge in
 * use, then one for each inequality summed into it. A set bit has a price, by which it lessens the
 * violation of the row's cut.
 */
final class ParitySystem {
  private static final double MAX_TOOTH_SLACK = 0.4;

  /** The column of each edge, the most fractional first. */
  final int[] columns;

  /** The set of each row after the degree rows. */
  final int[] source;

  final boolean[] odd;
  int rowCount;

  private final Relaxation lp;
  private final int edgeWords;
  private final long[][] bits;
  private final long[] priced;
  private final double[] price;
  private final double[] slack;
  private final boolean[] pivoted;
  private final int[] holders;

  ParitySystem(Relaxation lp, SubtourSets sets) {
    this.lp = lp;
    int teeth = 0;
    while (teeth < sets.count && sets.slack[sets.order[teeth]] < MAX_TOOTH_SLACK) {
      teeth++;
    }
    int rows = lp.degreeRows + teeth;
    columns = new int[sets.supportSize];
    edgeWords = (columns.length + 63) / 64;
    priced = new long[edgeWords + (rows + 63) / 64];
    price = new double[64 * priced.length];
    bits = new long[rows][];
    source = new int[rows];
    odd = new boolean[rows];
    slack = new double[rows];
    pivoted = new boolean[rows];
    holders = new int[rows];
    int fractional = addDegreeRows(sets);
    for (int tooth = 0; tooth < teeth; tooth++) {
      addTooth(sets, sets.order[tooth], fractional);
    }
    for (int bit = 0; bit < 64 * edgeWords + rowCount; bit++) {
      if (price[bit] > 0) {
        Vectors.flip(priced, bit);
      }
    }
    lp.budget.charge(3 * (teeth + 20) * columns.length);
  }

  /** An edge with an odd coefficient is rounded down, or up by its bound if it is mostly used. */
  boolean roundsUp(int edge) {
    return lp.valueOf(columns[edge]) > 0.5 + Relaxation.EPSILON;
  }

  boolean hasEdge(int row, int edge) {
    return Vectors.bit(bits[row], edge);
  }

  boolean sums(int row, int inequality) {
    return Vectors.bit(bits[row], 64 * edgeWords + inequality);
  }

  /** The sum of the prices of a row's bits, from the given word on; it stops counting at 1. */
  double priceOf(int row, int firstWord) {
    double sum = 0;
    for (int word = firstWord; word < priced.length && sum < 1; word++) {
      for (long rest = bits[row][word] & priced[word]; rest != 0 && sum < 1; rest &= rest - 1) {
        sum += price[64 * word + Long.numberOfTrailingZeros(rest)];
      }
    }
    return sum;
  }

  /** Clears an edge from all rows but one, if a row with less slack than its price can do so. */
  void eliminate(int edge) {
    int pivot = -1;
    int count = 0;
    for (int row = 0; row < rowCount; row++) {
      if (hasEdge(row, edge)) {
        holders[count++] = row;
        if (!pivoted[row] && (pivot < 0 || slack[row] < slack[pivot])) {
          pivot = row;
        }
      }
    }
    lp.budget.charge(rowCount + count * (20 + 2 * priced.length));
    if (pivot < 0 || slack[pivot] > price[edge]) {
      return;
    }
    pivoted[pivot] = true;
    for (int i = 0; i < count; i++) {
      int row = holders[i];
      if (row == pivot) {
        continue;
      }
      for (int word = 0; word < priced.length; word++) {
        bits[row][word] ^= bits[pivot][word];
      }
      odd[row] ^= odd[pivot];
      if (slack[pivot] > 0) {
        slack[row] = priceOf(row, edgeWords);
      }
    }
  }

  /** Returns how many edges are fractional. */
  private int addDegreeRows(SubtourSets sets) {
    double[] decidedness = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      decidedness[i] = Vectors.denoised(Math.abs(lp.valueOf(sets.support[i]) - 0.5));
    }
    int[] order = Vectors.sortedBy(decidedness, columns.length);
    for (; rowCount < lp.degreeRows; rowCount++) {
      startRow(lp.rows[rowCount].rhs, 0);
    }
    int fractional = 0;
    for (int edge = 0; edge < columns.length; edge++) {
      columns[edge] = sets.support[order[edge]];
      price[edge] = 0.5 - decidedness[order[edge]];
      fractional += price[edge] > 0 ? 1 : 0;
      countEdge(lp.tail[columns[edge]], edge);
      countEdge(lp.headRow(lp.head[columns[edge]]), edge);
    }
    return fractional;
  }

  /** A set without a fractional edge inside is left out. */
  private void addTooth(SubtourSets sets, int set, int fractional) {
    long[] members = sets.members[set];
    boolean useful = false;
    startRow(Vectors.bitCount(members) - 1, Math.max(sets.slack[set], 0));
    for (int edge = 0; edge < columns.length && (useful || edge < fractional); edge++) {
      int column = columns[edge];
      if (Vectors.bit(members, lp.tail[column]) && Vectors.bit(members, lp.head[column])) {
        countEdge(rowCount, edge);
        useful = true;
      }
    }
    source[rowCount] = set;
    rowCount += useful ? 1 : 0;
  }

  private void startRow(int rhs, double spare) {
    bits[rowCount] = new long[priced.length];
    Vectors.flip(bits[rowCount], 64 * edgeWords + rowCount);
    price[64 * edgeWords + rowCount] = spare;
    slack[rowCount] = spare;
    odd[rowCount] = (rhs & 1) != 0;
  }

  private void countEdge(int row, int edge) {
    Vectors.flip(bits[row], edge);
    odd[row] ^= roundsUp(edge);
  }
}
