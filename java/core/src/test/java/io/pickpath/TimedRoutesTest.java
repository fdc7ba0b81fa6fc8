package io.pickpath;

import static io.pickpath.RandomStoreys.TOLERANCE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.RandomStoreys.Leg;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Routes on random storeys, speeds and levels, against exhaustive search on their own model. */
class TimedRoutesTest {
  private static final int SITES = 2 * Integer.getInteger("pickpath.sites", 60);
  private static final double NO_WALK = Double.POSITIVE_INFINITY;

  /** Judges routes of one list. Each line has the locations that it may be picked from. */
  private static final class Judge {
    final RandomStoreys site;
    final PickList list;
    final List<List<String>> choices;
    final Map<String, Map<String, Leg>> legs;

    Judge(RandomStoreys site, PickList list, List<List<String>> choices) {
      this(site, list, choices, new HashMap<>());
    }

    /** With the legs that are known for the same closures. */
    Judge(
        RandomStoreys site,
        PickList list,
        List<List<String>> choices,
        Map<String, Map<String, Leg>> legs) {
      this.legs = legs;
      this.site = site;
      this.list = list;
      this.choices = choices;
    }

    Leg leg(String from, String to) {
      return legs.computeIfAbsent(from, code -> site.legsFrom(code, list.closures())).get(to);
    }

    /** The legs to each stop and to the end; null for one that cannot be walked. */
    List<Leg> legs(List<String> stops) {
      List<Leg> all = new ArrayList<>();
      String at = list.start().orElse(null);
      for (String stop : stops) {
        all.add(all.isEmpty() && list.startsAnywhere() ? Leg.NONE : leg(at, stop));
        at = stop;
      }
      all.add(list.endsAnywhere() ? Leg.NONE : leg(at, list.end().orElse(null)));
      return all;
    }

    /** Only there is the shortest of equally quick walks taken. */
    boolean hasOwnGraph() {
      return site.warehouse.layout() instanceof StoreyLayout;
    }

    double cost(List<String> stops) {
      return site.handling(stops)
          + legs(stops).stream().mapToDouble(leg -> leg == null ? NO_WALK : leg.cost()).sum();
    }

    double best() {
      return best(new ArrayList<>(), 0);
    }

    private double best(List<String> stops, int done) {
      int[] left = IntStream.range(0, choices.size()).filter(i -> (done >> i & 1) == 0).toArray();
      double first = IntStream.of(left).mapToDouble(list::priority).min().orElse(0);
      double best = left.length == 0 ? cost(stops) : NO_WALK;
      for (int line : left) {
        for (String code : list.priority(line) == first ? choices.get(line) : List.<String>of()) {
          stops.add(code);
          best = Math.min(best, best(stops, done | 1 << line));
          stops.remove(stops.size() - 1);
        }
      }
      return best;
    }

    /** Checks all that the route says of its own walk, and that its bound holds. */
    void assertSound(Route route, double best, String name) {
      List<String> stops = route.stops().stream().map(Stop::location).toList();
      assertEquals(choices.size(), stops.size(), name);
      assertEquals(site.times != null, route.seconds().isPresent(), name);
      assertEquals(cost(stops), route.seconds().orElse(route.length()), TOLERANCE, name);
      List<Leg> walked = legs(stops);
      double sum = 0;
      for (int i = 0; i < walked.size(); i++) {
        double length = i < stops.size() ? route.stops().get(i).legLength() : route.returnLength();
        Leg leg = walked.get(i);
        assertTrue(
            length >= leg.shortest() && length <= leg.longest(),
            name + ": " + length + " for " + leg);
        assertTrue(length == leg.shortest() || !(site.isExact() && hasOwnGraph()), name);
        sum += length;
      }
      assertEquals(sum, route.length(), 1e-9, name);
      double bound = route.lowerBoundSeconds().orElse(route.lowerBound().orElse(0));
      assertTrue(bound <= best + TOLERANCE, name + ": bound " + bound + " over " + best);
      assertTrue(!route.isOptimal() || cost(stops) <= best + TOLERANCE, name + " is no optimum");
      List<Point> walk = route.walk();
      route.stops().forEach(stop -> assertTrue(walk.contains(stop.position()), name));
    }

    void assertProvenBest(Route route, double best, String name) {
      assertSound(route, best, name);
      assertEquals(best, route.seconds().orElse(route.length()), TOLERANCE, name);
      assertTrue(route.isOptimal(), name + " has no proof");
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void routesAreTheQuickestOfAllOrders(Engine engine) {
    for (int seed = 0; seed < SITES; seed++) {
      Random random = new Random(seed);
      RandomStoreys site = new RandomStoreys(random);
      PickRouter.Builder builder = routerFor(site, engine);
      PickRouter router = builder.build();
      PickRouter hasty = builder.solver("nearest-neighbour").build();
      for (int round = 0; round < 4; round++) {
        String name = "seed " + seed + ", list " + round;
        PickList.Builder lines = PickList.builder();
        int priorities = 1 + random.nextInt(3);
        int window = random.nextBoolean() ? 5 : site.codes.size();
        for (int line = random.nextInt(6); line >= 0; line--) {
          lines.add(site.codes.get(random.nextInt(window)), random.nextInt(priorities));
        }
        PickList list = constrained(lines, site, random);
        Judge judge = new Judge(site, list, list.codes().stream().map(List::of).toList());
        double best = judge.best();
        if (best == NO_WALK) {
          assertThrows(UnreachableLocationException.class, () -> router.route(list), name);
          continue;
        }
        Route route = router.route(list);
        judge.assertProvenBest(route, best, name);
        judge.assertProvenBest(router.routeLists(List.of(list)).get(0).route(), best, name);
        judge.assertSound(hasty.route(list), best, name);
        List<String> given =
            IntStream.range(0, list.codes().size())
                .boxed()
                .sorted(Comparator.comparing(list::priority))
                .map(list.codes()::get)
                .toList();
        assertEquals(
            judge.cost(given),
            route.secondsAsGiven().orElse(route.lengthAsGiven()),
            TOLERANCE,
            name);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void binsAreTheQuickestOfAllChoices(Engine engine) {
    for (int seed = 0; seed < SITES; seed++) {
      Random random = new Random(-1 - seed);
      RandomStoreys site = new RandomStoreys(random);
      PickRouter router = routerFor(site, engine).build();
      Stock.Builder stock = Stock.builder();
      PickList.Builder lines = PickList.builder();
      List<List<String>> choices = new ArrayList<>();
      int priorities = 1 + random.nextInt(2);
      for (int line = random.nextInt(4); line >= 0; line--) {
        String item = "item" + line;
        List<String> bins = IntStream.range(0, 3).mapToObj(i -> site.anyCode()).distinct().toList();
        bins.forEach(bin -> stock.add(item, bin, 5));
        lines.addItem(item, 1, random.nextInt(priorities));
        choices.add(bins);
      }
      if (random.nextBoolean()) {
        String bin = random.nextBoolean() ? site.anyCode() : choices.get(0).get(0);
        lines.add(bin, random.nextInt(priorities));
        choices.add(List.of(bin));
      }
      PickList list = constrained(lines, site, random);
      Judge judge = new Judge(site, list, choices);
      double best = judge.best();
      // With both ends free, a bin inside a closed stretch could be "visited" without a step.
      if (best < NO_WALK && !(list.startsAnywhere() && list.endsAnywhere())) {
        judge.assertProvenBest(router.route(list, stock.build()), best, "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void tinyWavesGetTheQuickestOfAllCarts(Engine engine) {
    for (int seed = 0; seed < SITES / 2; seed++) {
      Random random = new Random(1000 + seed);
      RandomStoreys site = new RandomStoreys(random);
      List<String> codes = new ArrayList<>(site.codes);
      codes.removeAll(site.warehouse.unreachableCodes());
      List<Order> orders = new ArrayList<>();
      for (int order = 2 + random.nextInt(4); order > 0 && !codes.isEmpty(); order--) {
        orders.add(
            Order.of(
                "O" + order,
                random.ints(1 + random.nextInt(2), 0, codes.size()).mapToObj(codes::get).toList()));
      }
      int totes = 2 + random.nextInt(2);
      double[] least = new double[1 << orders.size()];
      double[] alone = new double[least.length];
      Map<String, Map<String, Leg>> legs = new HashMap<>();
      for (int set = 1; set < least.length; set++) {
        alone[set] = Integer.bitCount(set) > totes ? NO_WALK : best(site, orders, set, legs);
        least[set] = NO_WALK;
        for (int cart = set; cart > 0; cart = (cart - 1) & set) {
          least[set] = Math.min(least[set], alone[cart] + least[set ^ cart]);
        }
      }
      BatchPlan plan =
          OrderBatcher.builder(routerFor(site, engine).build()).totes(totes).build().plan(orders);
      assertEquals(
          least[least.length - 1],
          plan.seconds().orElse(plan.length()),
          2 * TOLERANCE,
          "seed " + seed);
      assertTrue(plan.isOptimal(), "seed " + seed);
    }
  }

  private static double best(
      RandomStoreys site, List<Order> orders, int set, Map<String, Map<String, Leg>> legs) {
    List<String> codes =
        IntStream.range(0, orders.size())
            .filter(order -> (set >> order & 1) != 0)
            .mapToObj(order -> orders.get(order).locations())
            .flatMap(List::stream)
            .toList();
    return new Judge(site, PickList.of(codes), codes.stream().map(List::of).toList(), legs).best();
  }

  @Test
  void distancesAndNearestAgreeWithTheModel() {
    for (int seed = 0; seed < SITES; seed++) {
      RandomStoreys site = new RandomStoreys(new Random(seed));
      String from = site.anyCode();
      Map<String, Leg> legs = site.legsFrom(from, List.of());
      Map<String, Double> costs = new HashMap<>();
      for (String to : site.codes) {
        Leg leg = legs.get(to);
        double length = site.warehouse.distance(from, to);
        assertTrue(
            leg == null ? length == NO_WALK : length >= leg.shortest() && length <= leg.longest());
        if (leg != null) {
          costs.put(to, leg.cost() + site.handling(List.of(to)));
        }
      }
      List<Double> least = costs.values().stream().sorted().limit(5).toList();
      List<String> nearest = site.warehouse.nearest(from, site.codes, 5);
      assertEquals(least.size(), nearest.stream().distinct().count());
      for (int i = 0; i < least.size(); i++) {
        assertEquals(least.get(i), costs.get(nearest.get(i)), TOLERANCE, "seed " + seed);
      }
    }
  }

  private static PickRouter.Builder routerFor(RandomStoreys site, Engine engine) {
    return PickRouter.builder(site.warehouse).engine(engine);
  }

  /** A start, an end and closures by chance, but none that shut the picker in. */
  private static PickList constrained(PickList.Builder list, RandomStoreys site, Random random) {
    String start = random.nextInt(3) == 0 ? site.anyCode() : null;
    if (start != null) {
      list.start(start);
    } else if (random.nextInt(4) == 0) {
      list.startAnywhere();
    }
    switch (random.nextInt(5)) {
      case 0 -> list.end(site.anyCode());
      case 1 -> list.endAnywhere();
      default -> {}
    }
    List<Closure> closed = new ArrayList<>();
    for (int i = random.nextInt(-2, 3); i > 0; i--) {
      closed.add(site.closures.get(random.nextInt(site.closures.size())));
    }
    if (!site.isShutIn(start, closed)) {
      closed.forEach(list::close);
    }
    return list.build();
  }
}
