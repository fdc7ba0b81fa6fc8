package io.pickpath.internal.batch;

/** A cart as a variable of the {@link PartitionLp}, with its state after the latest solve. */
final class Column {
  final int[] orders;
  final long length;
  final long key;

  /** The length, less a sliver of a tick that breaks the ties on which the simplex would stall. */
  final double cost;

  double value;
  double reducedLength;

  /** Where the latest solve that was allowed to use it had it. */
  int slot;

  /** How often {@link CartVariations} has gone through it. */
  int timesVaried;

  Column(Cart cart) {
    orders = cart.orders();
    length = cart.length();
    key = cart.key();
    cost = length - (key >>> 44) * 1e-9;
  }

  Cart toCart() {
    return new Cart(orders, length);
  }

  double rank(double handicap) {
    return reducedLength + handicap * timesVaried;
  }

  /** What its orders are worth at these prices, of which the last is that of a cart. */
  static double worth(int[] orders, double[] prices) {
    double worth = prices[prices.length - 1];
    for (int order : orders) {
      worth += prices[order];
    }
    return worth;
  }
}
