package io.pickpath.app.internal.slot;

import static io.pickpath.formats.internal.text.Messages.count;

import io.pickpath.app.internal.job.Labour;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.RowOutput;
import io.pickpath.formats.internal.output.TextTable;
import io.pickpath.slotting.SlotPlan;
import io.pickpath.slotting.SlotPlan.Comparison;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A plan in words, and as the rows of a list that a crew can work. */
record MoveReport(NamedWarehouse site, SlotPlan plan, Payback payback, Optional<String> hindrance) {
  static final List<String> HEADER =
      List.of("group", "move", "item", "from", "to", "note", "saving");

  /** The headers of the columns that hold numbers. */
  static final List<String> NUMBERS = List.of("group", "move", "saving");

  static final int[] NUMBER_COLUMNS = NUMBERS.stream().mapToInt(HEADER::indexOf).toArray();

  /** Returns the comparison whose saving is quoted. */
  Comparison quoted() {
    return plan.heldOut().orElse(plan.onHistory());
  }

  String conclusion() {
    Comparison quoted = quoted();
    if (plan.groups().isEmpty() && hindrance.isPresent()) {
      return "No moves: " + hindrance.get() + ".";
    }
    if (plan.groups().isEmpty()) {
      return "Nothing is worth moving: "
          + (plan.heldOut().isPresent()
                  && quoted.savingByMoves().size() > 1
                  && quoted.after() >= quoted.before()
              ? "a plan made without the last "
                  + count(quoted.lists(), "list")
                  + " saved nothing on them."
              : "no moves were found that shorten the history's routes.");
    }
    return ("Move "
            + count(plan.moves().size(), "item")
            + " in "
            + count(plan.groups().size(), "group"))
        + (plan.heldOut().isPresent() ? ", and expect routes with " : ", and the history has ")
        + (percent(quoted, quoted.after()) + (site.isTimed() ? " less time." : " less walking."));
  }

  /** Returns what was measured, on what, and what it is worth. */
  List<String> evidence() {
    List<String> sentences = new ArrayList<>();
    if (plan.groups().isEmpty()) {
      return sentences;
    }
    Comparison history = plan.onHistory();
    if (plan.heldOut().isPresent()) {
      sentences.add(
          ("A plan made without the last " + count(quoted().lists(), "list") + " takes those ")
              + change(quoted()));
      sentences.addAll(payback.sentences(plan));
      sentences.add(
          ("On the whole history of "
                  + count(history.lists(), "list")
                  + ", which they were made for, the moves save ")
              + (percent(history, history.after()) + "; do not count on that for later lists."));
    } else {
      sentences.add(
          "The moves take the history's " + count(history.lists(), "list") + " " + change(history));
      sentences.addAll(payback.sentences(plan));
      sentences.add("No lists were held out, so other lists will save less.");
    }
    return sentences;
  }

  private String change(Comparison lists) {
    return ("from " + labour(lists.before(), lists.lengthBefore()).shown(site))
        + (" to " + labour(lists.after(), lists.lengthAfter()).shown(site))
        + ", each list on its best route. Putting the most picked items nearest "
        + (lists.byFrequency() > lists.before() ? "would add " : "saves ")
        + (percent(lists, lists.byFrequency()) + ".");
  }

  private Labour labour(double cost, double length) {
    return new Labour(length, site.isTimed() ? OptionalDouble.of(cost) : OptionalDouble.empty());
  }

  private static String percent(Comparison lists, double cost) {
    return Decimals.tenths(100 * Math.abs(lists.before() - cost) / lists.before()) + "%";
  }

  /** Returns how to read {@link #rows}. */
  String instructions() {
    return "Work down the list, and stop after any group. A group's saving is on the whole history,"
        + " in "
        + (site.isTimed() ? "seconds" : site.unit().isEmpty() ? "lengths" : site.unit())
        + ".";
  }

  /** Returns a row for each move. A group's saving stands on its last. */
  List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    int number = 0;
    for (SlotPlan.Group group : plan.groups()) {
      number++;
      List<SlotPlan.Move> moves = group.moves();
      SlotPlan.Move last = moves.get(moves.size() - 1);
      for (int at = 0; at < moves.size(); at++) {
        SlotPlan.Move move = moves.get(at);
        boolean isLast = at == moves.size() - 1;
        String note =
            at == 0 ? "first set " + last.item() + " aside" : isLast ? "was set aside" : "";
        rows.add(
            List.of(
                String.valueOf(number),
                String.valueOf(rows.size() + 1),
                move.item(),
                move.from(),
                move.to(),
                group.setsLastAside() ? note : "",
                isLast ? Decimals.format(group.saving()) : ""));
      }
    }
    return rows;
  }

  void print(PrintWriter out) {
    out.println(conclusion());
    evidence().forEach(out::println);
    if (!plan.groups().isEmpty()) {
      TextTable table = new TextTable(HEADER).alignRight(NUMBER_COLUMNS);
      rows().forEach(table::row);
      out.println();
      out.println(instructions());
      out.print(table.render("  "));
    }
  }

  void write(RowOutput out) {
    out.row(HEADER);
    rows().forEach(out::row);
    out.finish();
  }
}
