package io.pickpath.internal.stock;

import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.cover.CoverProblem;
import io.pickpath.internal.cover.Handling;
import io.pickpath.internal.cover.Terminals;
import io.pickpath.internal.floor.Timing;
import io.pickpath.internal.stock.ItemNeeds.Group;
import io.pickpath.internal.stock.ItemNeeds.Need;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * States a list's {@link Needs} as a {@link CoverProblem}, and says which of its visits gives a
 * group of lines a row.
 *
 * <p>Each need becomes a demand. It includes the needs of the same phase whose rows are among its
 * own, so a line for one lot and a line for any lot never count on the same pieces. Other needs
 * still may, which {@link ConflictSearch} settles.
 *
 * <p>All lines of a phase share one visit at a place, or with times at a bin. Where each stop of a
 * line has a cost and the line might be split, it can also have a visit of its own at each of its
 * bins. That bears the cost, and the line must cover its quantity with those. The other lines count
 * with the fewest stops that they could have, which is a lower bound.
 */
final class Visits {
  /** In place of a line's index, for the visit that all lines share. */
  private static final int SHARED = -1;

  final CoverProblem problem;

  /** What every walk costs beside its visits: the list, and the fewest stops of the other lines. */
  final long fixedCost;

  private final long countedStops;
  private final CoverProblem.Builder builder;
  private final Locations locations;
  private final Timing timing;

  /** By bin, phase and line; only with times. */
  private final Map<List<Object>, Integer> numbers = new HashMap<>();

  private final Map<List<Object>, Integer> bins = new HashMap<>();
  private final Set<Integer> linesWithVisits = new HashSet<>();

  /**
   * States the problem.
   *
   * @param forRivals whether lines that share an item get visits of their own too. Those make the
   *     problem tighter but much harder, since each bin's cost is then shared among many visits
   */
  Visits(Needs needs, Terminals terminals, Locations locations, boolean forRivals) {
    builder = new CoverProblem.Builder(terminals);
    this.locations = locations;
    timing = terminals.floor.timing();
    needs.plainPicks.forEach(pick -> builder.require(of(pick)));
    long stops = needs.plainPicks.size();
    for (ItemNeeds item : needs.items) {
      if (timing.lineCost() > 0) {
        stops += countOrGiveVisits(item, forRivals);
      }
      addDemands(item);
    }
    countedStops = stops;
    fixedCost = timing.listCost() + stops * timing.lineCost();
    problem = builder.build();
  }

  /** Returns the fewest stops of the lines that get no visits of their own. */
  private long countOrGiveVisits(ItemNeeds item, boolean forRivals) {
    List<Line> free =
        item.rows.lines.stream().filter(line -> !line.namesBin() && item.served(line) > 0).toList();
    boolean getVisits = (forRivals || free.size() == 1) && Splits.arePossible(item);
    if (getVisits) {
      free.forEach(line -> linesWithVisits.add(line.index()));
    }
    return item.groups.stream()
        .filter(group -> group.namesBin() || !getVisits)
        .mapToLong(group -> Splits.fewestStops(item, group))
        .sum();
  }

  /** What these picks cost beyond their visits and the {@link #fixedCost}. */
  long surcharge(List<Pick> picks) {
    if (timing.lineCost() == 0) {
      return 0;
    }
    long stops =
        picks.stream().filter(pick -> !linesWithVisits.contains(pick.line().index())).count();
    return (stops - countedStops) * timing.lineCost();
  }

  /** The visit at which a pick is made. */
  int of(Pick pick) {
    int line = pick.line().index();
    return visit(
        pick.place(),
        pick.location(),
        pick.line().phase(),
        linesWithVisits.contains(line) ? line : SHARED);
  }

  /** The visits of a walk that makes these picks, with the shared ones beside a line's own. */
  int[] forPicks(List<Pick> picks) {
    IntStream.Builder visits = IntStream.builder();
    for (Pick pick : picks) {
      visits.add(of(pick));
      if (linesWithVisits.contains(pick.line().index())) {
        int bin = bin(pick.place(), pick.location());
        visits.add(numbers.getOrDefault(List.of(bin, pick.line().phase(), SHARED), of(pick)));
      }
    }
    return visits.build().distinct().toArray();
  }

  /** The visit by which a group comes to a row. */
  int of(ItemNeeds item, Group group, int row) {
    int first = group.lines.get(0).index();
    boolean isOwn = group.lines.size() == 1 && linesWithVisits.contains(first);
    return visit(item, group, row, isOwn ? first : SHARED);
  }

  /** Whether a walk with these visits lets a group draw on a row. */
  boolean allow(BitSet made, ItemNeeds item, Group group, int row) {
    return made.get(of(item, group, row))
        || (!linesWithVisits.isEmpty()
            && group.lines.stream()
                .map(Line::index)
                .filter(linesWithVisits::contains)
                .anyMatch(line -> made.get(visit(item, group, row, line))));
  }

  private int visit(ItemNeeds item, Group group, int row, int line) {
    Line first = group.lines.get(0);
    return group.namesBin()
        ? visit(first.place(), first.location(), group.phase(), line)
        : visit(item.rows.places[row], item.rows.location(row), group.phase(), line);
  }

  private int visit(long place, String location, int phase, int line) {
    if (!timing.isTimed()) {
      return builder.visit(place, phase);
    }
    int bin = bin(place, location);
    long own = line == SHARED ? 0 : timing.lineCost();
    return numbers.computeIfAbsent(
        List.of(bin, phase, line),
        first ->
            builder.addVisit(place, phase, new Handling(bin, locations.stopCost(location), own)));
  }

  private int bin(long place, String location) {
    return bins.computeIfAbsent(List.of(place, locations.identity(location)), first -> bins.size());
  }

  private void addDemands(ItemNeeds item) {
    Map<Integer, List<Need>> byFirstRow = new HashMap<>();
    for (Need need : item.needs) {
      byFirstRow.computeIfAbsent(need.rows[0], first -> new ArrayList<>()).add(need);
    }
    for (Need need : item.needs) {
      if (need.group.namesBin()) {
        builder.require(of(item, need.group, need.rows[0]));
        continue;
      }
      List<Need> within = new ArrayList<>();
      for (int row : need.rows) {
        within.addAll(byFirstRow.getOrDefault(row, List.of()));
      }
      within.removeIf(other -> other.equals(need) || !isWithin(other, need));
      addDemands(item, need, within);
    }
    for (Group group : item.groups) {
      for (Line line : group.lines) {
        if (group.lines.size() > 1 && linesWithVisits.contains(line.index())) {
          int[] rows =
              group.needs.stream().flatMapToInt(need -> Arrays.stream(need.rows)).toArray();
          IntUnaryOperator own = row -> visit(item, group, row, line.index());
          demand(item.served(line), held(item, rows, own));
        }
      }
    }
  }

  /** A need's own demand, and its joint one with the others that have only rows of its. */
  private void addDemands(ItemNeeds item, Need need, List<Need> within) {
    IntUnaryOperator own = row -> of(item, need.group, row);
    IntUnaryOperator shared = row -> visit(item, need.group, row, SHARED);
    List<Need> inOneBin = new ArrayList<>();
    long joint = need.quantity;
    for (Need other : within) {
      if (Arrays.stream(other.rows).map(own).distinct().count() == 1) {
        inOneBin.add(other);
      } else if (!other.group.namesBin() && other.group.phase() == need.group.phase()) {
        joint += other.quantity;
      }
    }
    List<Line> lines = need.group.lines;
    boolean hasOwn = lines.size() == 1 && linesWithVisits.contains(lines.get(0).index());
    if (hasOwn) {
      demand(need.quantity, heldBeside(inOneBin, item, need, own));
    }
    if (!hasOwn || joint > need.quantity) {
      demand(joint, heldBeside(inOneBin, item, need, shared));
    }
  }

  private static boolean isWithin(Need inner, Need outer) {
    return Arrays.stream(inner.rows).allMatch(row -> Arrays.binarySearch(outer.rows, row) >= 0);
  }

  private static Map<Integer, Long> held(ItemNeeds item, int[] rows, IntUnaryOperator visit) {
    Map<Integer, Long> held = new LinkedHashMap<>();
    for (int row : rows) {
      held.merge(visit.applyAsInt(row), item.quantities[row], Quantities::sum);
    }
    return held;
  }

  /** What each visit holds for a need, less what others can get nowhere else. */
  private static Map<Integer, Long> heldBeside(
      List<Need> others, ItemNeeds item, Need need, IntUnaryOperator visit) {
    Map<Integer, Long> held = held(item, need.rows, visit);
    others.forEach(
        other -> held.merge(visit.applyAsInt(other.rows[0]), -other.quantity, Long::sum));
    held.values().removeIf(there -> there <= 0);
    return held;
  }

  private void demand(long quantity, Map<Integer, Long> held) {
    if (held.size() == 1 || held.values().stream().reduce(0L, Quantities::sum) == quantity) {
      held.keySet().forEach(builder::require);
    } else {
      builder.demand(quantity, held);
    }
  }
}
