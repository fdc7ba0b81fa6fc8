package io.pickpath.internal.batch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The exchanges that an assignment of parcels proposes. Each can be made without the others. */
final class Cycles {
  private final Parcels parcels;
  private final Overload overload;
  private final CartList carts = new CartList();

  /** The seat of each new cart, cycle after cycle. Each takes the parcel of the one before. */
  private final int[] seats;

  private final int[] starts;
  private final boolean[] visited;
  private int count;

  Cycles(Parcels parcels, Overload overload) {
    this.parcels = parcels;
    this.overload = overload;
    seats = new int[parcels.seats()];
    starts = new int[parcels.seats() + 1];
    visited = new boolean[parcels.seats()];
  }

  /** Lists the carts that the assignment changes, leaving out any cycle with a forbidden one. */
  void collect(Assignment assignment) {
    carts.clear();
    Arrays.fill(visited, false);
    count = 0;
    for (int first = 0; first < seats.length; first++) {
      if (!visited[first] && assignment.columnOf(first) != first && isAllowed(assignment, first)) {
        int giver = first;
        do {
          seats[carts.count()] = assignment.columnOf(giver);
          parcels.combine(assignment.columnOf(giver), giver, carts);
          giver = assignment.columnOf(giver);
        } while (giver != first);
        starts[++count] = carts.count();
      }
    }
  }

  /** Also marks the cycle through this seat as visited. */
  private boolean isAllowed(Assignment assignment, int first) {
    boolean allowed = true;
    for (int giver = first; !visited[giver]; giver = assignment.columnOf(giver)) {
      visited[giver] = true;
      allowed &= overload.charge(parcels, assignment.columnOf(giver), giver) < Overload.FORBIDDEN;
    }
    return allowed;
  }

  int count() {
    return count;
  }

  /** The new carts of all cycles, to be priced before {@link #change}. */
  CartList carts() {
    return carts;
  }

  /** What a cycle adds to the walk and the overload charges, in units of so many ticks. */
  double change(int cycle, Fleet fleet, long unit) {
    long ticks = 0;
    long charges = 0;
    int giver = seats[starts[cycle + 1] - 1];
    for (int at = starts[cycle]; at < starts[cycle + 1]; at++) {
      int seat = seats[at];
      charges += overload.charge(parcels, seat, giver) - overload.charge(parcels, seat, seat);
      ticks += carts.length(at) - fleet.length(parcels.cart(seat));
      giver = seat;
    }
    return ticks / (double) unit + charges;
  }

  /** Makes the exchange. Its carts go into the pool, if there is one, unless overloaded. */
  void apply(int cycle, Fleet fleet, @Nullable CartPool pool) {
    for (int at = starts[cycle]; at < starts[cycle + 1]; at++) {
      int cart = parcels.cart(seats[at]);
      fleet.replace(cart, carts, at);
      if (pool != null && !fleet.isOverloaded(cart)) {
        pool.add(carts, at);
      }
    }
  }
}
