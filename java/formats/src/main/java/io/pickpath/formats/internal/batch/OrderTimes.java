package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.batch.OrderRoles.DUE;
import static io.pickpath.formats.internal.batch.OrderRoles.RELEASE;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads when each order is released and when it is due, and brings the two onto one clock. */
final class OrderTimes {
  private static final double DAY = 86_400;

  private final Source file;
  private final TableReader table;
  private final OrderFormat format;
  private final Consumer<InputProblem> warnings;
  private final Set<Role> read = new HashSet<>();
  private final Set<Role> warnedOf = new HashSet<>();
  private boolean dueShowsTime;

  OrderTimes(Source file, TableReader table, OrderFormat format, Consumer<InputProblem> warnings) {
    this.file = file;
    this.table = table;
    this.format = format;
    this.warnings = warnings;
    List.of(DUE, RELEASE).stream().filter(table::has).forEach(read::add);
  }

  /** Reads the current row. An order is released with its last line, and due with its first. */
  void read(OrderDraft order) {
    order.due = Math.min(order.due, moment(DUE, Double.POSITIVE_INFINITY, format.needsDue()));
    dueShowsTime = dueShowsTime || table.label(DUE).contains(":");
    double release = moment(RELEASE, Double.NEGATIVE_INFINITY, format.isHistory());
    order.release = Double.isFinite(release) ? Math.max(order.release, release) : order.release;
  }

  private double moment(Role role, double ifNone, boolean isNeeded) {
    try {
      return read.contains(role) ? table.moment(role, ifNone) : ifNone;
    } catch (InvalidInputException e) {
      if (isNeeded) {
        throw e;
      }
      boolean isAlone = e instanceof BadRowException;
      if (!isAlone) {
        read.remove(role);
      }
      if (warnedOf.add(role) || !isAlone) {
        String effect = isAlone ? "such a value counts as none" : "the column is ignored";
        InputProblem problem = e.problem();
        warnings.accept(
            problem.describedAs(effect + " in the order of the carts: " + problem.description()));
      }
      return ifNone;
    }
  }

  /** Gives the orders their times, once all rows are read, and returns what sort they are. */
  @Nullable Sort complete(List<OrderDraft> orders) {
    Sort due = read.contains(DUE) ? table.momentSort(DUE) : null;
    Sort release = read.contains(RELEASE) ? table.momentSort(RELEASE) : null;
    if (due != null && release != null && !align(orders, release, due)) {
      refuse(release, due);
      release = null;
    }
    for (OrderDraft order : orders) {
      if (due != null && Double.isFinite(order.due)) {
        order.builder.due(order.due);
      }
      if (release != null && Double.isFinite(order.release)) {
        order.builder.release(order.release);
      }
    }
    return release != null ? release : due;
  }

  /** Returns false if the two cannot be compared. */
  private boolean align(List<OrderDraft> orders, Sort release, Sort due) {
    if (!release.hasDate() || due == Sort.NUMBER) {
      return release == due;
    }
    List<OrderDraft> dated = orders.stream().filter(order -> Double.isFinite(order.due)).toList();
    if (due == Sort.TIME) {
      // A cut-off such as 16:00 is the next one after the release.
      for (OrderDraft order : dated) {
        order.due =
            Double.isFinite(order.release)
                ? order.due + DAY * (Math.floor((order.release - order.due) / DAY) + 1)
                : Double.POSITIVE_INFINITY;
      }
    } else if (dated.stream().allMatch(order -> order.due % DAY == 0)
        && (!dueShowsTime || dated.stream().anyMatch(order -> order.release >= order.due))) {
      // Plain dates: an order may be picked until its day ends.
      dated.forEach(order -> order.due += DAY);
    } else if (release != due) {
      String zoneless = quote(table.header(due == Sort.DATE ? DUE : RELEASE));
      warnings.accept(
          Messages.problem(
              file, 0, "the column " + zoneless + " has no time zone, so it is taken as UTC."));
    }
    return true;
  }

  private void refuse(Sort release, Sort due) {
    String clash =
        ("the column " + quote(table.header(RELEASE)) + " holds " + release.phrase() + ", and ")
            + (quote(table.header(DUE)) + " " + due.phrase());
    String remedy = ". Write both in one way.";
    if (format.isHistory()) {
      throw Messages.error(file, clash + remedy);
    }
    warnings.accept(Messages.problem(file, 0, clash + ", so the releases are ignored" + remedy));
  }
}
