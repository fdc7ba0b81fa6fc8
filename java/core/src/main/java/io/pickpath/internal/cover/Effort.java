package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.dispatch.Dispatch;

/** What the searches of one list share: the router, a multiple of the default work, the clock. */
public record Effort(Dispatch auto, double multiple, Budget budget) {
  /** Starts the list's clock. */
  public static Effort start(Dispatch auto) {
    return new Effort(auto, auto.options().effort(), Budget.start(auto.options()));
  }

  public Effort shareOfTime(double share) {
    return new Effort(auto, multiple, budget.shareOfTime(share));
  }

  public Effort shareOfEffort(double share) {
    return new Effort(auto, share * multiple, budget);
  }

  /** For so much work at the default effort. */
  Budget part(double work, double shareOfTime) {
    return budget.part(work * multiple, shareOfTime);
  }
}
