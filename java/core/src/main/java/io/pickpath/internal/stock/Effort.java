package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;

/** What the searches of one list share: the router, a multiple of the default work, the clock. */
record Effort(Dispatch auto, double multiple, Budget budget) {
  /** Starts the list's clock. */
  static Effort start(Dispatch auto) {
    return new Effort(auto, auto.options().effort(), Budget.start(auto.options()));
  }

  Effort shareOfTime(double share) {
    return new Effort(auto, multiple, budget.shareOfTime(share));
  }

  Effort shareOfEffort(double share) {
    return new Effort(auto, share * multiple, budget);
  }

  /** For so many steps at the default effort. */
  Budget part(double steps, double shareOfTime) {
    return budget.part(steps * multiple, shareOfTime);
  }
}
