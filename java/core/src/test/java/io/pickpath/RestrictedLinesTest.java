package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lines that may each take only some rows, against trying every row for every piece. */
class RestrictedLinesTest {
  private static final int SEEDS = 3 * Integer.getInteger("pickpath.sites", 60);
  private static final int RANKS = 3;

  private record Row(int number, String bin, int pieces, int rank) {}

  /** The bin is empty if it is to be chosen; bit i of the mask permits row i. */
  private record Line(int pieces, int priority, String bin, int mask) {}

  @Test
  void linesOfOneLotOrAnyUseUpTheRanksAndGetTheShortestRoute() {
    check(true, false, 1);
  }

  @Test
  void anyRestrictionsWithPrioritiesAndGivenBinsGetTheShortestRoute() {
    // Where several priorities want every last piece, the cases may run out before the proof.
    check(false, false, 0.99);
  }

  @Test
  void withTimesEachStopAndShelfLevelCounts() {
    // Like lines that must be split to share small bins have more stops than the bound counts.
    check(false, true, 0.95);
  }

  private static void check(boolean byLot, boolean isTimed, double leastProven) {
    int proven = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        proven += new Case(new Random(seed * 7919L), byLot, isTimed).check() ? 1 : 0;
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
    assertTrue(proven >= leastProven * SEEDS, "proven " + proven);
  }

  private static final class Case {
    private final boolean byLot;
    private final PickRouter router;
    private final Times times;
    private final String onTheWay;
    private final List<Row> rows = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Set<String>, Double> lengths = new HashMap<>();
    private int[] bestMerit = {Integer.MIN_VALUE};
    private double shortest;

    Case(Random random, boolean byLot, boolean isTimed) {
      this.byLot = byLot;
      Warehouse site =
          isTimed
              ? shelves(random)
              : RandomSite.grid(random, random.nextInt(2, 5), random.nextInt(2, 4), 0, 0).warehouse;
      times = site.layout().times().orElse(null);
      router = PickRouter.builder(site).allowShortages(true).build();
      List<String> codes = site.codes().stream().filter(code -> !code.equals("depot")).toList();
      List<String> bins = random.ints(6, 0, codes.size()).mapToObj(codes::get).toList();
      onTheWay = bins.get(5);
      int ranks = random.nextInt(1, RANKS + 1);
      int[] ofLot = new int[2];
      for (int row = 0, count = random.nextInt(3, 7); row < count; row++) {
        rows.add(
            new Row(row, bins.get(random.nextInt(5)), random.nextInt(1, 4), random.nextInt(ranks)));
        ofLot[random.nextInt(2)] |= 1 << row;
      }
      int priorities = byLot ? 1 : random.nextInt(1, 3);
      for (int line = random.nextInt(2, 5); line > 0; line--) {
        int some = byLot ? ofLot[random.nextInt(2)] : random.nextInt(1 << rows.size());
        String bin = !byLot && random.nextInt(6) == 0 ? rows.get(random.nextInt(3)).bin() : "";
        lines.add(
            new Line(
                random.nextInt(1, 3),
                random.nextInt(priorities),
                bin,
                random.nextInt(3) == 0 ? -1 : some));
      }
    }

    private static Warehouse shelves(Random random) {
      Times times =
          Times.atSpeed(2)
              .perList(30)
              .perStop(random.nextInt(4))
              .perLine(random.nextInt(6))
              .level("top", random.nextInt(9));
      Warehouse.Builder shelves = Warehouse.builder(Sites.threeAisles().times(times).build());
      for (int bay = 0; bay < 4; bay++) {
        String aisle = "ABC".substring(bay % 3, bay % 3 + 1);
        int y = random.nextInt(20);
        shelves.location("low" + bay, aisle, y);
        shelves.location("top" + bay, aisle, y).level("top" + bay, "top");
      }
      return shelves.location("depot", "A", 0).build();
    }

    boolean check() {
      tryAll(new int[lines.size()][rows.size()], 0, 0);
      Stock.Builder given = Stock.builder();
      rows.forEach(row -> given.add("x", row.bin(), row.pieces(), row.rank(), row));
      Stock stock = given.build();
      Route route = router.route(list(), stock);
      int[][] taken = new int[lines.size()][rows.size()];
      for (Stop stop : route.stops()) {
        assertEquals(stop.quantity(), stop.rows().values().stream().mapToDouble(q -> q).sum());
        stop.rows()
            .forEach(
                (from, pieces) -> {
                  Row row = from.reference(Row.class);
                  assertEquals(row.bin(), stop.location());
                  assertTrue(permits(lines.get(stop.lineIndex()), row), "restriction");
                  taken[stop.lineIndex()][row.number()] += pieces.intValue();
                });
      }
      rows.forEach(row -> assertTrue(left(taken, row) >= 0, "overdrawn"));
      assertEquals(rows.stream().mapToInt(row -> left(taken, row)).sum(), stock.quantity("x"));
      assertArrayEquals(bestMerit, merit(taken));
      assertTrue(route.lowerBoundSeconds().orElse(0) <= shortest, "bound");
      assertTrue(route.secondsFromFirstBins().orElse(shortest) >= cost(route), "first bins");
      if (route.isOptimal() || route.seconds().isEmpty()) {
        assertEquals(shortest, cost(route));
      }
      return route.isOptimal();
    }

    private static double cost(Route route) {
      return route.seconds().orElse(route.length());
    }

    private PickList list() {
      PickList.Builder list = PickList.builder();
      for (Line line : lines) {
        if (line.bin().isEmpty()) {
          list.addItem("x", line.pieces(), line.priority());
        } else {
          list.addItemAt(line.bin(), "x", line.pieces(), line.priority());
        }
        if (line.mask() != -1) {
          list.onlyFrom(row -> (line.mask() >> row.reference(Row.class).number() & 1) != 0);
        }
      }
      return list.add(onTheWay).build();
    }

    private static boolean permits(Line line, Row row) {
      return (line.mask() >> row.number() & 1) != 0
          && (line.bin().isEmpty() || line.bin().equals(row.bin()));
    }

    private static int left(int[][] taken, Row row) {
      return row.pieces() - Arrays.stream(taken).mapToInt(line -> line[row.number()]).sum();
    }

    private void tryAll(int[][] taken, int line, int firstRow) {
      if (line == lines.size()) {
        int[] merit = merit(taken);
        int better = Arrays.compare(merit, bestMerit);
        if (better >= 0) {
          shortest = better > 0 ? length(taken) : Math.min(shortest, length(taken));
          bestMerit = merit;
        }
        return;
      }
      for (int row = firstRow; row < rows.size(); row++) {
        if (Arrays.stream(taken[line]).sum() < lines.get(line).pieces()
            && permits(lines.get(line), rows.get(row))
            && left(taken, rows.get(row)) > 0) {
          taken[line][row]++;
          tryAll(taken, line, row);
          taken[line][row]--;
        }
      }
      tryAll(taken, line + 1, 0);
    }

    /**
     * The documented rules, the weightiest first: what each line gets, and then what each set of
     * like lines takes of each rank. By lot, only the list's total of each rank is prescribed.
     */
    private int[] merit(int[][] taken) {
      Comparator<Integer> firstServed =
          Comparator.comparing((Integer line) -> lines.get(line).bin().isEmpty())
              .thenComparing(line -> lines.get(line).priority());
      List<Integer> order = IntStream.range(0, lines.size()).boxed().sorted(firstServed).toList();
      IntStream.Builder merit = IntStream.builder();
      order.forEach(line -> merit.add(Arrays.stream(taken[line]).sum()));
      for (int line :
          order.stream()
              .sorted(
                  firstServed.thenComparing(
                      line -> lines.get(line).bin().isEmpty() ? permitted(line).size() : 0))
              .toList()) {
        for (int rank = 0; rank < RANKS; rank++) {
          merit.add(fromRank(taken, rank, other -> byLot || areAlike(line, other)));
        }
      }
      return merit.build().toArray();
    }

    private boolean areAlike(int line, int other) {
      return line == other
          || ((lines.get(line).bin() + lines.get(other).bin()).isEmpty()
              && lines.get(line).priority() == lines.get(other).priority()
              && permitted(line).equals(permitted(other)));
    }

    private List<Row> permitted(int line) {
      return rows.stream().filter(row -> permits(lines.get(line), row)).toList();
    }

    private int fromRank(int[][] taken, int rank, Predicate<Integer> counts) {
      int sum = 0;
      for (int line = 0; line < lines.size(); line++) {
        for (Row row : counts.test(line) ? rows : List.<Row>of()) {
          sum += row.rank() == rank ? taken[line][row.number()] : 0;
        }
      }
      return sum;
    }

    private double length(int[][] taken) {
      Set<String> visits = new TreeSet<>();
      for (int line = 0; line < lines.size(); line++) {
        for (Row row : rows) {
          if (taken[line][row.number()] > 0) {
            visits.add("" + lines.get(line).priority() + line + row.bin());
          }
        }
      }
      return lengths.computeIfAbsent(
          visits,
          unrouted -> {
            if (times != null) {
              List<String> stops = new ArrayList<>(List.of("0" + onTheWay));
              visits.forEach(visit -> stops.add(visit.charAt(0) + visit.substring(2)));
              return times.perList()
                  + stops.size() * times.perLine()
                  + quickest("depot", new TreeSet<>(stops));
            }
            PickList.Builder list = PickList.builder().add(onTheWay);
            visits.forEach(visit -> list.add(visit.substring(2), visit.charAt(0) - '0'));
            return cost(router.route(list.build()));
          });
    }

    /** Tries every order of the stops, each of which is a priority and a bin. */
    private double quickest(String from, NavigableSet<String> stops) {
      double best =
          stops.isEmpty() ? router.warehouse().distance(from, "depot") / times.speed() : 1e9;
      for (String stop : List.copyOf(stops)) {
        if (stop.charAt(0) == stops.first().charAt(0)) {
          String bin = stop.substring(1);
          double handling =
              bin.equals(from)
                  ? 0
                  : times.perStop() + (bin.startsWith("top") ? times.levels().get("top") : 0);
          stops.remove(stop);
          double leg = router.warehouse().distance(from, bin) / times.speed();
          best = Math.min(best, leg + handling + quickest(bin, stops));
          stops.add(stop);
        }
      }
      return best;
    }
  }
}
