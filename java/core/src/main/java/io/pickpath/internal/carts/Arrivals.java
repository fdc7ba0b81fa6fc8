package io.pickpath.internal.carts;

import java.util.Arrays;

/** When the latest orders of a pool were released, as a guide to those yet to come. Thread-safe. */
final class Arrivals {
  /** When so many are kept, the older half is forgotten. */
  private static final int MOST = 1 << 16;

  private double[] releases = new double[16];
  private int count;

  // The shortest time from release to due, among the older and the newer orders.
  private double olderLead = Double.POSITIVE_INFINITY;
  private double newerLead = Double.POSITIVE_INFINITY;

  synchronized void add(double release, double due) {
    if (count == MOST) {
      count /= 2;
      System.arraycopy(releases, count, releases, 0, count);
      olderLead = newerLead;
      newerLead = Double.POSITIVE_INFINITY;
    } else if (count == releases.length) {
      releases = Arrays.copyOf(releases, 2 * count);
    }
    releases[count] = count == 0 ? release : Math.max(release, releases[count - 1]);
    count++;
    newerLead = due > release ? Math.min(newerLead, due - release) : newerLead;
  }

  synchronized boolean isEmpty() {
    return count == 0;
  }

  /** Orders a second, in the long run. A first burst is spread over the time that it is given. */
  synchronized double rate(double now) {
    return count / Math.max(now - releases[0], shortestLead());
  }

  /**
   * How many more orders to expect that are due by this time. They can come until the shortest lead
   * time before it, and as many are expected as came in an equal span just now.
   */
  synchronized int expectedBy(double due, double now) {
    double span = due - shortestLead() - now;
    if (!(span > 0)) {
      return 0;
    }
    int found = Arrays.binarySearch(releases, 0, count, now - span);
    return count - (found < 0 ? -1 - found : found);
  }

  private double shortestLead() {
    return Math.min(olderLead, newerLead);
  }
}
