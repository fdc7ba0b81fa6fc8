package io.pickpath.internal.carts;

import java.util.Comparator;
import java.util.List;

/**
 * Carts that are not routed yet, the most urgent first. An order that is on none must wait.
 *
 * @param isOptimal whether no other plan for the orders on them costs less, given optimal routes
 */
public record WavePlan(List<LoadedCart> carts, boolean isOptimal) {
  public WavePlan {
    carts =
        carts.stream()
            .sorted(Comparator.comparing(LoadedCart::mostUrgent, AdmittedOrder.BY_URGENCY))
            .toList();
  }
}
