package io.pickpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random list with its stock, and its best length by trying every set of bins in every
 * order on the independent model of a {@link RandomSite}. Quantities are whole tenths.
 */
final class RandomStockCase {
  private static final double NO_WALK = Double.POSITIVE_INFINITY;

  record Row(String item, String location, int tenths, int rank) {}

  private record Visit(String location, double priority) {}

  final List<Row> rows = new ArrayList<>();
  final PickList list;

  private final RandomSite site;
  private final RandomSite.Distances distances;
  private final List<Set<String>> bestSides;
  private Set<String> side = Set.of();
  private final List<String> items = new ArrayList<>();

  RandomStockCase(Random random, RandomSite site) {
    int window = Math.min(site.codes.size(), random.nextInt(4) == 0 ? 12 : Integer.MAX_VALUE);
    int first = random.nextInt(site.codes.size() - window + 1);
    List<String> pool = site.codes.subList(first, first + window);
    int priorities = random.nextInt(5) == 0 ? 2 : 1;
    PickList.Builder builder = PickList.builder();
    for (int item = random.nextInt(4); item > 0; item--) {
      items.add("item" + item);
      int ranks = random.nextInt(1, 3);
      for (int bin = random.nextInt(2, 5); bin > 0; bin--) {
        rows.add(
            new Row("item" + item, any(random, pool), random.nextInt(1, 6), random.nextInt(ranks)));
      }
      int priority = random.nextInt(priorities);
      for (int line = random.nextInt(4) == 0 ? 2 : 1; line > 0; line--) {
        builder.addItem("item" + item, random.nextInt(1, 6) / 10.0, priority);
      }
    }
    for (int fixed = random.nextInt(items.isEmpty() ? 0 : -2, 3); fixed > 0; fixed--) {
      builder.add(any(random, pool), random.nextInt(priorities));
    }
    switch (random.nextInt(5)) {
      case 0 -> builder.start(any(random, pool));
      case 1 -> builder.startAnywhere();
      case 2 -> builder.startAtAnyOf(List.of(any(random, pool), any(random, pool)));
      default -> {}
    }
    switch (random.nextInt(5)) {
      case 0 -> builder.end(any(random, pool));
      case 1 -> builder.endAnywhere();
      case 2 -> builder.endAtAnyOf(IntStream.range(0, 3).mapToObj(i -> any(random, pool)).toList());
      default -> {}
    }
    for (int i = random.nextInt(-3, 3); i > 0 && !site.closures.isEmpty(); i--) {
      builder.close(site.closures.get(random.nextInt(site.closures.size())));
    }
    list = builder.build();
    distances = site.distances(list.closures());
    this.site = site;
    List<Set<String>> sides = sides();
    Comparator<Set<String>> byRules = Comparator.comparing(this::merit, Arrays::compare);
    Set<String> best = Collections.min(sides, byRules);
    bestSides = sides.stream().filter(each -> byRules.compare(each, best) == 0).toList();
    side = best;
  }

  /** The sets of bins that no walk leads between; only that of the lines with a location. */
  private List<Set<String>> sides() {
    List<String> fixed = list.codes().stream().filter(code -> !code.isEmpty()).toList();
    List<Set<String>> sides = new ArrayList<>();
    for (String code :
        Stream.concat(fixed.stream(), rows.stream().map(Row::location).filter(this::canVisit))
            .toList()) {
      Set<String> joined = new HashSet<>(Set.of(code));
      for (Set<String> other : List.copyOf(sides)) {
        if (other.stream().anyMatch(bin -> areJoined(bin, code))) {
          sides.remove(other);
          joined.addAll(other);
        }
      }
      sides.add(joined);
    }
    sides.removeIf(each -> !fixed.isEmpty() && !each.contains(fixed.get(0)));
    return sides.isEmpty() ? List.of(Set.of()) : sides;
  }

  private boolean areJoined(String one, String other) {
    return Math.min(distances.between(one, other), distances.between(other, one)) < NO_WALK;
  }

  /** The short lines, the missing quantity, and what each item takes from its later rank. */
  private int[] merit(Set<String> bins) {
    side = bins;
    int[] merit = new int[2 + items.size()];
    for (String item : items) {
      int left = tenthsServed(item);
      for (int line : linesOf(item).toArray()) {
        left -= (int) Math.round(10 * list.quantity(line));
        merit[0] += left < 0 ? 1 : 0;
      }
      merit[1] -= left;
      boolean hasBoth = rows.stream().anyMatch(row -> row.item().equals(item) && row.rank() == 0);
      merit[2 + items.indexOf(item)] = hasBoth ? tenthsFromRank(item, 1) : 0;
    }
    return merit;
  }

  /** Makes the other methods speak of the side that a route took. */
  void follow(Route route) {
    side =
        bestSides.stream()
            .filter(bins -> route.stops().stream().allMatch(stop -> bins.contains(stop.location())))
            .findFirst()
            .orElseThrow();
  }

  private static String any(Random random, List<String> codes) {
    return codes.get(random.nextInt(codes.size()));
  }

  Stock stock() {
    Stock.Builder stock = Stock.builder();
    rows.forEach(row -> stock.add(row.item(), row.location(), row.tenths() / 10.0, row.rank()));
    return stock.build();
  }

  List<String> items() {
    return items;
  }

  List<Row> reachableRows(String item) {
    return rows.stream()
        .filter(
            row ->
                row.item().equals(item)
                    && side.contains(row.location())
                    && canVisit(row.location()))
        .toList();
  }

  int tenthsWanted(String item) {
    return linesOf(item).map(line -> (int) Math.round(10 * list.quantity(line))).sum();
  }

  /** As much as is wanted and can be reached. */
  int tenthsServed(String item) {
    return Math.min(tenthsWanted(item), reachableRows(item).stream().mapToInt(Row::tenths).sum());
  }

  /** What an item must take from its rows of one rank. */
  int tenthsFromRank(String item, int rank) {
    int below = 0;
    int own = 0;
    for (Row row : reachableRows(item)) {
      below += row.rank() < rank ? row.tenths() : 0;
      own += row.rank() == rank ? row.tenths() : 0;
    }
    return Math.max(0, Math.min(own, tenthsServed(item) - below));
  }

  /** Infinite if no walk serves the list. */
  double shortest() {
    Set<Visit> fixed = new HashSet<>();
    for (int line = 0; line < list.codes().size(); line++) {
      if (list.item(line).isEmpty()) {
        fixed.add(new Visit(list.codes().get(line), list.priority(line)));
      }
    }
    double best = NO_WALK;
    for (Set<String> bins : bestSides) {
      side = bins;
      best = Math.min(best, shortest(0, fixed));
    }
    return best;
  }

  /** The length of a route's own stops, from the start and to the end that it names. */
  double length(Route route) {
    List<String> walk = new ArrayList<>();
    if (!list.startsAnywhere()) {
      walk.add(route.chosenStart().or(list::start).orElse(null));
    }
    route.stops().forEach(stop -> walk.add(stop.location()));
    if (!list.endsAnywhere()) {
      walk.add(route.chosenEnd().or(list::end).orElse(null));
    }
    return IntStream.range(1, walk.size())
        .mapToDouble(
            i ->
                i == 1 && !list.startsAnywhere()
                    ? firstLeg(walk.get(0), walk.get(1))
                    : distances.between(walk.get(i - 1), walk.get(i)))
        .sum();
  }

  private double shortest(int index, Set<Visit> visits) {
    if (index == items.size()) {
      return shortestOrder(new ArrayList<>(visits));
    }
    String item = items.get(index);
    double priority = list.priority(linesOf(item).findFirst().orElseThrow());
    List<Row> own = reachableRows(item);
    double best = NO_WALK;
    for (int set = 0; set < 1 << own.size(); set++) {
      if (serves(item, own, set) && !servesWithOneLess(item, own, set)) {
        Set<Visit> more = new HashSet<>(visits);
        for (int row = 0; row < own.size(); row++) {
          if ((set >> row & 1) != 0) {
            more.add(new Visit(own.get(row).location(), priority));
          }
        }
        best = Math.min(best, shortest(index + 1, more));
      }
    }
    return best;
  }

  private boolean servesWithOneLess(String item, List<Row> own, int set) {
    return IntStream.range(0, own.size())
        .anyMatch(row -> (set >> row & 1) != 0 && serves(item, own, set ^ 1 << row));
  }

  private boolean serves(String item, List<Row> own, int set) {
    int[] held = new int[2];
    for (int row = 0; row < own.size(); row++) {
      held[own.get(row).rank()] += (set >> row & 1) * own.get(row).tenths();
    }
    return held[0] >= tenthsFromRank(item, 0) && held[1] >= tenthsFromRank(item, 1);
  }

  /** Held and Karp's recursion. */
  private double shortestOrder(List<Visit> visits) {
    int count = visits.size();
    if (count == 0) {
      return list.startsAnywhere() || list.endsAnywhere()
          ? 0
          : terminals(list.ends()).stream().mapToDouble(this::fromStart).min().orElseThrow();
    }
    double[][] reached = new double[1 << count][count];
    double best = NO_WALK;
    for (int set = 1; set < reached.length; set++) {
      Arrays.fill(reached[set], NO_WALK);
      for (int last = 0; last < count; last++) {
        Visit here = visits.get(last);
        if (set == 1 << last) {
          reached[set][last] = fromStart(here.location());
        }
        for (int before = 0; before < count && (set >> last & 1) != 0; before++) {
          Visit there = visits.get(before);
          if (before != last && (set >> before & 1) != 0 && there.priority() <= here.priority()) {
            double leg = distances.between(there.location(), here.location());
            reached[set][last] =
                Math.min(reached[set][last], reached[set ^ 1 << last][before] + leg);
          }
        }
        if (set == reached.length - 1) {
          best = Math.min(best, reached[set][last] + toEnd(here.location()));
        }
      }
    }
    return best;
  }

  private boolean canVisit(String code) {
    return (list.startsAnywhere() && list.endsAnywhere())
        ? !isInsideClosure(code)
        : fromStart(code) + toEnd(code) < NO_WALK;
  }

  private boolean isInsideClosure(String code) {
    Point at = site.warehouse.position(code);
    return site.warehouse.layout() instanceof AisleLayout grid
        && !(grid.aisles().stream().anyMatch(aisle -> aisle.x() == at.x())
            && grid.crossAisles().stream().anyMatch(cross -> cross.y() == at.y()))
        && site.codes.stream()
            .noneMatch(
                other -> !site.warehouse.position(other).equals(at) && areJoined(code, other));
  }

  private double fromStart(String code) {
    return terminals(list.starts()).stream()
        .mapToDouble(start -> list.startsAnywhere() ? 0 : firstLeg(start, code))
        .min()
        .orElseThrow();
  }

  private double firstLeg(String start, String code) {
    return list.starts().size() > 1
        ? distances.between(start, code)
        : distances.fromStart(start, code);
  }

  private double toEnd(String code) {
    return terminals(list.ends()).stream()
        .mapToDouble(end -> list.endsAnywhere() ? 0 : distances.between(code, end))
        .min()
        .orElseThrow();
  }

  /** The model takes any code that it does not know for the depot. */
  private static List<String> terminals(List<String> codes) {
    return codes.isEmpty() ? List.of("depot") : codes;
  }

  private IntStream linesOf(String item) {
    return IntStream.range(0, list.codes().size())
        .filter(line -> list.item(line).filter(item::equals).isPresent());
  }
}
