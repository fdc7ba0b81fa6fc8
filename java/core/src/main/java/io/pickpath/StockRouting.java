package io.pickpath;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.stock.Inventory;
import io.pickpath.internal.stock.Line;
import io.pickpath.internal.stock.Pick;
import io.pickpath.internal.stock.PickPlan;
import io.pickpath.internal.stock.PickPlanner;
import io.pickpath.internal.stock.Quantities;
import io.pickpath.internal.stock.Terminals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Routes the lists that leave more open than their order: their bins, start or end. */
record StockRouting(
    ListResolver resolver, Dispatch dispatch, boolean keepUnknown, boolean allowShortages) {

  Route route(PickList list, Stock stock) {
    Inventory inventory = stock.inventory();
    synchronized (inventory) {
      return route(list, new BitSet(0), resolver.starts(list), inventory);
    }
  }

  /** The lines that are not done, from one of the given starts, for a list that needs no stock. */
  Route route(PickList list, BitSet done, long[] starts) {
    ListResolver.requireLocations(list);
    return route(list, done, starts, new Inventory.Builder().build());
  }

  private Route route(PickList list, BitSet done, long[] starts, Inventory inventory) {
    long[] ends = resolver.ends(list);
    BitSet unlocated = (BitSet) done.clone();
    unlocated.or(list.unlocated());
    Job located = resolver.uncheckedJob(list, unlocated, starts[0], ends[0], keepUnknown);
    Terminals terminals = new Terminals(located.request().floor(), starts, ends);
    if (starts.length == 1 && ends.length == 1) {
      Walkability.checked(located);
    }
    PickPlanner planner =
        new PickPlanner(
            lines(list, done, located), inventory, resolver.locations(), terminals, dispatch);
    SortedMap<Integer, Double> shortages = new TreeMap<>();
    planner.shortages().forEach((line, gap) -> shortages.put(line, Quantities.toUnits(gap)));
    if (!shortages.isEmpty() && !allowShortages) {
      throw new ShortageException(planner.complaints(), shortages);
    }
    PickPlan plan = planner.plan();
    int[] lines = linesOfJob(plan, located);
    Ordering ordering = plan.ordering();
    if (ordering == null) {
      throw noWalk(list, plan, lines);
    }
    Sourcing sourcing =
        new Sourcing(
            list,
            plan,
            lines,
            Collections.unmodifiableSortedMap(shortages),
            chosen(list.starts(), starts, plan.request().start()),
            chosen(list.ends(), ends, plan.request().end()),
            inventory);
    Route route = new Route(job(list, plan, lines), ordering, sourcing);
    inventory.take(plan.takes());
    return route;
  }

  private List<Line> lines(PickList list, BitSet done, Job located) {
    long[] places = new long[list.codes().size()];
    BitSet routed = (BitSet) list.unlocated().clone();
    for (int i = 0; i < located.request().places().length; i++) {
      places[located.lineIndex(i)] = located.request().places()[i];
      routed.set(located.lineIndex(i));
    }
    routed.andNot(done);
    double[] priorities =
        routed.stream()
            .mapToDouble(line -> resolver.turn(list, line))
            .sorted()
            .distinct()
            .toArray();
    List<Line> lines = new ArrayList<>();
    for (int line = routed.nextSetBit(0); line >= 0; line = routed.nextSetBit(line + 1)) {
      lines.add(
          new Line(
              line,
              list.codes().get(line),
              places[line],
              list.item(line).orElse(null),
              list.millionths(line),
              Arrays.binarySearch(priorities, resolver.turn(list, line))));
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

  private static Job job(PickList list, PickPlan plan, int[] lines) {
    List<Pick> picks = plan.picks();
    String[] codes = new String[lines.length];
    Arrays.setAll(
        codes, i -> i < picks.size() ? picks.get(i).location() : list.codes().get(lines[i]));
    return new Job(codes, plan.request(), null);
  }

  private static @Nullable String chosen(List<String> codes, long[] places, long place) {
    for (int i = 0; i < places.length && places.length > 1; i++) {
      if (places[i] == place) {
        return codes.get(i);
      }
    }
    return null;
  }

  /** The usual blame, with the job's lines turned into the list's. */
  private static PickpathException noWalk(PickList list, PickPlan plan, int[] lines) {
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
