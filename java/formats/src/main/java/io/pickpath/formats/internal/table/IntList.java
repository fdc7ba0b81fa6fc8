package io.pickpath.formats.internal.table;

import java.util.Arrays;

/** A growing list of ints, in pages so that growth neither copies nor needs one huge array. */
public final class IntList {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /**
   * Room for one request's lines, for which a whole page would take longer to clear than to use.
   */
  private static final int FEW = 256;

  private int[][] pages = new int[4][];
  private int size;

  public void add(int value) {
    int page = size >> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if ((size & (PAGE - 1)) == 0) {
      pages[page] = new int[page == 0 ? FEW : PAGE];
    } else if (size == FEW) {
      pages[0] = Arrays.copyOf(pages[0], PAGE);
    }
    pages[page][size++ & (PAGE - 1)] = value;
  }

  public int get(int index) {
    return pages[index >> PAGE_BITS][index & (PAGE - 1)];
  }

  public int size() {
    return size;
  }
}
