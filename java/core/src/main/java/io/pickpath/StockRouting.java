package io.pickpath;

import io.pickpath.internal.cover.Terminals;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.floor.WayOut;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.Line;
import io.pickpath.internal.stock.Pick;
import io.pickpath.internal.stock.PickPlan;
import io.pickpath.internal.stock.PickPlanner;
import io.pickpath.internal.stock.Reach;
import io.pickpath.internal.stock.Shortage;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Routes the lists that leave more open than their order: their bins, start, end or way out. */
record StockRouting(
    ListResolver resolver, Dispatch dispatch, boolean keepUnknown, boolean allowShortages) {

  private static final int TRIES_WITHOUT_LOCK = 2;

  /** A line's restriction on the numbers of rows. Lines with equal predicates share one test. */
  private record Restriction(Predicate<? super StockRow> predicate, Inventory inventory)
      implements IntPredicate {
    @Override
    public boolean test(int row) {
      return predicate.test(new StockRow(inventory, row));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Restriction that && predicate.equals(that.predicate);
    }

    @Override
    public int hashCode() {
      return predicate.hashCode();
    }
  }

  /** Whether a list without a stock leaves more open than a solver for its order can decide. */
  boolean isNeeded(PickList list, long[] starts) {
    return starts.length > 1
        || list.ends().size() > 1
        || !resolver.waysOut(list, starts).isEmpty()
        || (resolver.maySpareStops(list) && dispatch.method().name().equals(Registry.AUTO));
  }

  /** Searches without the stock's lock, unless other lists keep taking the rows that it chose. */
  Route route(PickList list, Stock stock) {
    for (int tries = 0; tries < TRIES_WITHOUT_LOCK; tries++) {
      Route route = preview(list, stock);
      if (stock.tryToTake(route)) {
        return route;
      }
    }
    synchronized (stock.inventory()) {
      Route route = preview(list, stock);
      if (!stock.tryToTake(route)) {
        throw new PickpathException("the route would overdraw the stock; please report this");
      }
      return route;
    }
  }

  Route preview(PickList list, Stock stock) {
    return route(list, new BitSet(0), resolver.starts(list), stock);
  }

  /** The lines that are not done, from one of the given starts, for a list that needs no stock. */
  Route route(PickList list, BitSet done, long[] starts) {
    ListResolver.requireLocations(list);
    return route(list, done, starts, Stock.builder().build());
  }

  private Route route(PickList list, BitSet done, long[] starts, Stock stock) {
    List<WayOut> ways = resolver.waysOut(list, starts);
    if (ways.isEmpty()) {
      return plan(list, done, starts, stock);
    }
    SolverOptions all = dispatch.options();
    SolverOptions each =
        all.timeLimit()
            .map(limit -> all.withTimeLimit(limit.dividedBy(ways.size() - 1L).plusNanos(1)))
            .orElse(all);
    StockRouting hurried =
        new StockRouting(
            resolver, new Dispatch(dispatch.method(), each), keepUnknown, allowShortages);
    return LeadingOut.best(ways, exit -> hurried.plan(list, done, new long[] {exit}, stock));
  }

  private Route plan(PickList list, BitSet done, long[] starts, Stock stock) {
    long[] ends = resolver.ends(list);
    BitSet unlocated = (BitSet) done.clone();
    unlocated.or(list.unlocated());
    Job located = resolver.uncheckedJob(list, unlocated, starts[0], ends[0], keepUnknown);
    if (starts.length == 1 && ends.length == 1) {
      Walkability.checked(located);
    }
    Reach reach =
        new Reach(
            new Terminals(located.request().floor(), starts, ends),
            list.closures().stream().map(Closure::piece).toList());
    Inventory inventory = stock.inventory();
    List<Line> given = lines(list, done, located, inventory);
    PickPlanner planner =
        stock.read(() -> new PickPlanner(given, inventory, resolver.locations(), reach, dispatch));
    List<StockRow> unknownRows =
        planner.unknownRows().stream().map(row -> new StockRow(inventory, row)).toList();
    stock.warnOfUnknownBins(unknownRows);
    List<Shortage> shortages = allowShortages ? List.of() : planner.shortages();
    if (!shortages.isEmpty()) {
      throw new ShortageException(shortages);
    }
    PickPlan plan = planner.plan();
    int[] lines = linesOfJob(plan, located);
    Ordering ordering = plan.ordering();
    if (ordering == null) {
      throw noWalk(list, plan, lines);
    }
    Sourcing sourcing = new Sourcing(list, plan, lines, unknownRows, inventory);
    return new Route(job(list, plan, lines), ordering, sourcing);
  }

  private List<Line> lines(PickList list, BitSet done, Job located, Inventory inventory) {
    long[] places = new long[list.codes().size()];
    BitSet routed = (BitSet) list.unlocated().clone();
    for (int i = 0; i < located.request().places().length; i++) {
      places[located.lineIndex(i)] = located.request().places()[i];
      routed.set(located.lineIndex(i));
    }
    routed.andNot(done);
    double[] priorities =
        routed.stream()
            .mapToDouble(line -> resolver.sortKey(list, line))
            .sorted()
            .distinct()
            .toArray();
    List<Line> lines = new ArrayList<>();
    for (int line = routed.nextSetBit(0); line >= 0; line = routed.nextSetBit(line + 1)) {
      Predicate<? super StockRow> restriction = list.restriction(line);
      lines.add(
          new Line(
              line,
              list.codes().get(line),
              places[line],
              list.item(line).orElse(null),
              list.millionths(line),
              Arrays.binarySearch(priorities, resolver.sortKey(list, line)),
              restriction == null ? null : new Restriction(restriction, inventory)));
    }
    return lines;
  }

  private static int[] linesOfJob(PickPlan plan, Job located) {
    return IntStream.concat(
            plan.picks().stream().mapToInt(pick -> pick.line().index()),
            IntStream.range(located.request().places().length, located.stopCount())
                .map(located::lineIndex))
        .toArray();
  }

  private Job job(PickList list, PickPlan plan, int[] lines) {
    List<Pick> picks = plan.picks();
    String[] codes = new String[lines.length];
    Arrays.setAll(
        codes, i -> i < picks.size() ? picks.get(i).location() : list.codes().get(lines[i]));
    return new Job(resolver.locations(), codes, plan.request(), null, list.starts(), list.ends());
  }

  /** The usual blame, with the job's lines turned into the list's. */
  private PickpathException noWalk(PickList list, PickPlan plan, int[] lines) {
    Request request = plan.request();
    try {
      Walkability.checked(job(list, plan, Arrays.copyOf(lines, request.places().length)));
    } catch (UnreachableLocationException cut) {
      List<Integer> atFault = cut.lineIndexes().stream().map(pick -> lines[pick]).toList();
      return new UnreachableLocationException(
          String.valueOf(cut.getMessage()), cut.codes(), atFault);
    }
    return new PickpathException("no walk serves the list; please report this with the layout");
  }
}
