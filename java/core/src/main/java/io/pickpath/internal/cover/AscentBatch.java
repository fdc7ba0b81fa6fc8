package io.pickpath.internal.cover;

/**
 * The Lagrangian bounds of up to 16 branches, as a kernel takes and returns them. Each branch has a
 * lane. They share one graph, and each has its own options, handling and prices. An array "by lane"
 * holds {@link #LANES} values for each index.
 *
 * <p>An option's net cost is its cost less the prizes of its two trips. A label costs what its
 * cheapest option does, and a path what its labels do. The cheapest path plus the price of all rows
 * is a lower bound, and the kernel moves the prices so that it rises. All of that is in whole
 * numbers, so no rounding can make a bound too high.
 */
final class AscentBatch {
  static final int LANES = 16;

  /** The shares that meet a row. */
  static final int WHOLE = 60;

  /** The cost of what is not allowed. Three of them add up, and all prizes together are less. */
  static final int BARRED = 1 << 29;

  /** The fields of an option in {@link #options}. */
  static final int COST = 0;

  static final int TAIL_TRIP = 1;
  static final int HEAD_TRIP = 2;
  static final int ALLOWED_LANES = 3;
  static final int OPTION_SIZE = 4;

  final Prizes prizes;
  int laneCount;
  int passes;

  /** A lane is finished once its bound is above the limit; its steps aim at the target. */
  int limit;

  int target;
  int highestPrice;

  /** The first step, in thousandths of the one that would reach the target on a straight line. */
  int stride;

  /** By label, where its options end. Each label has at least one. */
  int[] optionEnds = {};

  int[] options = {};

  /** By state but the last, where its arcs end. Each has from 1 to 255. */
  int[] arcEnds = {};

  /** The target and the label of each arc. */
  int[] arcs = {};

  /** By trip and lane, what its deepest visit costs if it is made; empty if all cost nothing. */
  int[] handling = {};

  /** By lane. On entry what each walk costs besides; on return the bound. */
  final int[] bounds = new int[LANES];

  /** By row and lane, the price of a share, or -1 to leave the row out. Returns the best found. */
  int[] prices = {};

  // What follows is returned, for the lanes that stay within the limit.

  /** By arc, a bit for each lane in which some walk within the limit uses it. */
  int[] arcLanes = {};

  /** By option the same, and 16 bits higher the lanes whose cheapest walk uses it. */
  int[] optionLanes = {};

  /** By option and lane, its weight in the cheapest walks of all passes; later ones weigh more. */
  int[] weights = {};

  AscentBatch(Prizes prizes) {
    this.prizes = prizes;
  }
}
