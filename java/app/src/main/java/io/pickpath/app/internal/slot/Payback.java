package io.pickpath.app.internal.slot;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.slotting.SlotPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plan's saving in hours, and when it has repaid the work of moving. */
final class Payback {
  private static final Option<Double> DAYS =
      Option.number("days", "N", "The working days that the history covers.");
  private static final Option<Double> MOVE_SECONDS =
      Option.number(
          "moveSeconds", "N", "What it takes to move one item, for the time until it pays.");

  static final List<Option<?>> OPTIONS = List.of(DAYS, MOVE_SECONDS, WalkingSpeed.OPTION);

  private static final double SECONDS_PER_HOUR = 3600;

  private final Arguments arguments;
  private final WalkingSpeed speed;
  private final Optional<Double> days;
  private final Optional<Double> moveSeconds;

  Payback(NamedWarehouse site, Arguments arguments) {

    this.arguments = arguments;
    speed = WalkingSpeed.of(site, arguments);
    days = arguments.positive(DAYS);
    moveSeconds = arguments.positive(MOVE_SECONDS);
  }

  /** Returns sentences for a plan that has moves, by its saving on held-out lists if it has any. */
  List<String> sentences(SlotPlan plan) {
    SlotPlan.Comparison measured = plan.heldOut().orElse(plan.onHistory());
    double perList =
        (measured.before() - measured.after()) / speed.costPerSecond() / measured.lists();
    int lists = plan.onHistory().lists();
    Optional<Double> perDay = days.map(count -> perList * lists / count);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        ("That is " + Decimals.tenths(perList) + " s a list, or " + hours(perList * lists))
            + (" for every " + Messages.count(lists, "list"))
            + perDay.map(seconds -> ": " + hours(seconds) + " a day").orElse("")
            + (". " + speed.assumption(arguments.audience()) + "."));
    if (moveSeconds.isEmpty()) {
      sentences.add(
          ("For the days until the moves pay, give " + arguments.audience().spell(MOVE_SECONDS))
              + (days.isPresent() ? "." : " and " + arguments.audience().spell(DAYS) + "."));
      return sentences;
    }
    double moving = moveSeconds.get() * plan.moves().size();
    sentences.add(
        ("The moves take " + hours(moving) + ", and have paid after ")
            + Messages.count((long) Math.ceil(moving / perList), "list")
            + perDay
                .map(seconds -> ", which is " + Decimals.tenths(moving / seconds) + " days.")
                .orElse("; for days, give " + arguments.audience().spell(DAYS) + "."));
    return sentences;
  }

  private static String hours(double seconds) {
    return seconds < SECONDS_PER_HOUR
        ? Decimals.duration(seconds)
        : Decimals.tenths(seconds / SECONDS_PER_HOUR) + " hours";
  }
}
