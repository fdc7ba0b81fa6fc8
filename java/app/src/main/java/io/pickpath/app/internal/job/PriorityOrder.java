package io.pickpath.app.internal.job;

import io.pickpath.PickRouter;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;

/** Which end of the priorities is picked first. Systems differ, so the user is told. */
public enum PriorityOrder {
  LOWEST_FIRST,
  HIGHEST_FIRST;

  public static final Option<PriorityOrder> OPTION =
      Option.choice(
          "priorityOrder",
          PriorityOrder.class,
          "ORDER",
          "Which priorities are picked first: lowest-first (default) or highest-first.");

  /** Says that the column with this header orders the walk, in which direction, and what else. */
  public static void announce(PickRouter router, Source file, String header, Audience audience) {
    boolean highest = router.picksHighestPriorityFirst();
    audience.warn(
        (file + ": the column " + Messages.quote(header) + " orders the walk: the ")
            + ((highest ? "highest" : "lowest")
                + " priority is picked first, and an empty one is 0. ")
            + (audience.spell(OPTION) + (highest ? " lowest-first" : " highest-first"))
            + (" reverses that, and " + audience.spell(TableReading.LINES.column()))
            + " priority= ignores the column.");
  }
}
