package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.table.PickRoles.END;
import static io.pickpath.formats.internal.table.PickRoles.PRIORITY;
import static io.pickpath.formats.internal.table.PickRoles.START;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns that say how an order is picked: priority, start and end.
 *
 * <p>Order exports use these words for other things too, such as a priority of "high" or a start of
 * 08:00. A column in which no value has our meaning is therefore only carried, with a warning.
 */
final class OrderDetails {
  final OrderValues starts;
  final OrderValues ends;

  private final Source file;
  private final TableReader table;
  private final OrderFormat format;
  private final Consumer<InputProblem> warnings;
  private final Map<OrderDraft, InputProblem> faultyPriorities = new HashMap<>();

  private boolean hasSoundPriority;
  private double firstPriority = Double.NaN;
  private boolean prioritiesDiffer;

  OrderDetails(
      Source file, TableReader table, OrderFormat format, Consumer<InputProblem> warnings) {
    this.file = file;
    this.table = table;
    this.format = format;
    this.warnings = warnings;
    starts = new OrderValues(file, START.name());
    ends = new OrderValues(file, END.name());
  }

  /** Reads the current row, and returns its priority. */
  double read(OrderDraft order) {
    starts.add(order, terminal(START), table.line());
    ends.add(order, terminal(END), table.line());

    return table.has(PRIORITY) ? priority(order) : 0;
  }

  /** Returns the header of the priorities, if they order a walk. */
  @Nullable String priorityHeader() {
    return prioritiesDiffer ? table.header(PRIORITY) : null;
  }

  /** Gives the orders their details, once all rows are read. */
  void complete(List<OrderDraft> orders) {
    if (hasSoundPriority) {
      faultyPriorities.forEach(OrderDraft::fail);
    } else if (!faultyPriorities.isEmpty()) {
      warnOfIgnored(PRIORITY, "no number");
    }
    settle(starts, START);
    settle(ends, END);
    for (OrderDraft order : orders) {

      try {
        format.terminals().set(order.builder, starts.of(order.index), ends.of(order.index));
      } catch (InvalidInputException e) {
        order.fail(Messages.problem(file, order.firstLine, e.getMessage() + "."));
      }
    }
  }

  private String terminal(Role role) {
    String text = table.has(role) ? table.label(role) : "";
    if (text.equalsIgnoreCase(OrderFormat.ANYWHERE)) {
      return OrderFormat.ANYWHERE;
    }
    return Damage.isNull(text) ? "" : text;
  }

  private double priority(OrderDraft order) {
    double priority = 0;
    try {
      priority = table.number(PRIORITY, 0);
      hasSoundPriority |= !table.text(PRIORITY).isEmpty();
    } catch (BadRowException e) {
      faultyPriorities.putIfAbsent(order, e.problem());
    }
    firstPriority = Double.isNaN(firstPriority) ? priority : firstPriority;
    prioritiesDiffer |= priority != firstPriority;
    return priority;
  }

  private void settle(OrderValues terminals, Role role) {
    long known = terminals.distinct().stream().filter(format.terminals()::isKnown).count();
    // A header such as "End Bin" may mean where the goods go, so there every value must fit.
    boolean isCertain = known > 0 && table.header(role).equalsIgnoreCase(role.name());
    if (isCertain || known == terminals.distinct().size()) {
      terminals.failConflicts();
    } else {
      terminals.clear();
      warnOfIgnored(role, known == 0 ? "no known location" : "unknown locations");
    }
  }

  private void warnOfIgnored(Role role, String lack) {
    warnings.accept(
        Messages.problem(
            file,
            0,
            ("the column " + quote(table.header(role)) + " holds " + lack + ", so it is no ")
                + (role.name() + " of a walk, and is only copied to the output.")));
  }
}
