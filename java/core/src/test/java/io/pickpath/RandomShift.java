package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.batch.Cart;
import io.pickpath.batch.CartKind;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Random orders and kinds of cart with every rule by chance, and a model of those rules that shares
 * no code with the batcher. Weights and volumes are whole tenths, so that its sums are exact.
 */
final class RandomShift {
  static final int NONE = 1_000_000;
  private static final String ANYWHERE = "anywhere";

  record Line(String location, int weight, int volume, int priority) {}

  /** A null start or end is the depot. */
  record Terms(int arrival, int due, String group, String start, String end, List<Line> lines) {
    List<String> sharing() {
      return Arrays.asList(group, start, end);
    }
  }

  record Kind(
      String name, int count, int totes, int toteWeight, int toteVolume, int weight, int volume) {}

  final String name;
  final RandomSite site;
  final List<Order> orders = new ArrayList<>();
  final List<Kind> kinds = new ArrayList<>();
  final Comparator<Order> byUrgency =
      Comparator.comparing(
          this::terms, Comparator.comparingInt(Terms::due).thenComparingInt(Terms::arrival));

  private final Map<String, Terms> terms = new HashMap<>();
  private final List<Closure> closures = new ArrayList<>();
  private final RandomSite.Distances distances;
  private final boolean highestFirst;

  RandomShift(int seed, int orderCount, int mostLines) {
    name = "seed " + seed;
    Random random = new Random(seed * 104_729L);
    site =
        switch (seed % 4) {
          case 0 -> RandomSite.grid(random, 7, random.nextInt(2, 5), 0, 0);
          case 1 -> RandomSite.grid(random, 6, 3, 0.3, 0);
          case 2 -> RandomSite.grid(random, 6, 3, 0.1, 0.4);
          default -> RandomSite.graph(random, 30, random.nextInt(2) * 0.5);
        };
    for (int left = random.nextInt(-2, 3); left > 0; left--) {
      closures.add(site.closures.get(random.nextInt(site.closures.size())));
    }
    distances = site.distances(closures);
    highestFirst = random.nextBoolean();
    String[] terminals = {null, null, null, ANYWHERE, site.anyCode(random)};
    String[] starts = {terminals[random.nextInt(5)], terminals[random.nextInt(5)]};
    String end = terminals[random.nextInt(5)];
    int groups = random.nextInt(1, 3);
    int priorities = Math.max(1, random.nextInt(-1, 4));
    boolean isDated = random.nextBoolean();
    for (int arrival = 0; arrival < orderCount; arrival++) {
      List<Line> lines = new ArrayList<>();
      for (int left = random.nextInt(1, mostLines + 1); left > 0; left--) {
        lines.add(
            new Line(
                site.anyCode(random),
                random.nextInt(12),
                random.nextInt(12),
                random.nextInt(priorities)));
      }
      int due = isDated && random.nextInt(8) > 0 ? random.nextInt(20) : NONE;
      String start = starts[random.nextInt(6) / 5];
      add(new Terms(arrival, due, "G" + random.nextInt(groups), start, end, lines));
    }
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      kinds.add(
          new Kind(
              "K" + left,
              seed % 3 == 0 ? random.nextInt(3) : maybe(random, 0, 2 + orderCount / 6),
              random.nextInt(2, 8),
              maybe(random, 9, 25),
              maybe(random, 9, 25),
              maybe(random, 20, 70),
              maybe(random, 20, 70)));
    }
  }

  private static int maybe(Random random, int least, int bound) {
    return random.nextBoolean() ? NONE : random.nextInt(least, bound);
  }

  private void add(Terms own) {
    Order.Builder order = Order.builder("O" + own.arrival()).group(own.group());
    for (Line line : own.lines()) {
      order.line(line.location(), line.weight() / 10.0, line.volume() / 10.0, line.priority());
    }
    if (own.due() != NONE) {
      order.due(own.due());
    }
    if (own.start() != null) {
      order = own.start().equals(ANYWHERE) ? order.startAnywhere() : order.start(own.start());
    }
    if (own.end() != null) {
      order = own.end().equals(ANYWHERE) ? order.endAnywhere() : order.end(own.end());
    }
    orders.add(order.build());
    terms.put("O" + own.arrival(), own);
  }

  Terms terms(Order order) {
    return terms.get(order.id());
  }

  PickRouter.Builder router() {
    return PickRouter.builder(site.warehouse).highestPriorityFirst(highestFirst);
  }

  OrderBatcher.Builder batcher(PickRouter.Builder router) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router.build());
    closures.forEach(batcher::close);
    for (Kind kind : kinds) {
      CartKind.Builder own = CartKind.builder(kind.name()).totes(kind.totes());
      own = kind.count() == NONE ? own : own.count(kind.count());
      own = kind.toteWeight() == NONE ? own : own.toteWeight(kind.toteWeight() / 10.0);
      own = kind.toteVolume() == NONE ? own : own.toteVolume(kind.toteVolume() / 10.0);
      own = kind.weight() == NONE ? own : own.maxWeight(kind.weight() / 10.0);
      own = kind.volume() == NONE ? own : own.maxVolume(kind.volume() / 10.0);
      batcher.cart(own.build());
    }
    return batcher;
  }

  /** Whether the order has a walk and fits a kind of cart, even one of which there are none. */
  boolean isBatchable(Order order) {
    return kinds.stream().anyMatch(kind -> fit(List.of(order), kind))
        && Double.isFinite(shortest(List.of(order)));
  }

  boolean fit(List<Order> cart, Kind kind) {
    List<Line> lines = lines(cart);
    return cart.stream().map(order -> terms(order).sharing()).distinct().count() == 1
        && cart.stream().mapToInt(order -> fewestTotes(terms(order).lines(), kind)).sum()
            <= kind.totes()
        && holds(lines, kind.weight(), kind.volume());
  }

  /** Tries every first tote. */
  private static int fewestTotes(List<Line> lines, Kind kind) {
    int fewest = lines.isEmpty() ? 0 : NONE;
    for (int set = 1; set < 1 << lines.size(); set += 2) {
      if (holds(some(lines, set), kind.toteWeight(), kind.toteVolume())) {
        fewest = Math.min(fewest, 1 + fewestTotes(some(lines, ~set), kind));
      }
    }
    return fewest;
  }

  static <T> List<T> some(List<T> all, int set) {
    return IntStream.range(0, all.size())
        .filter(at -> (set >> at & 1) == 1)
        .mapToObj(all::get)
        .toList();
  }

  private static boolean holds(List<Line> lines, int weight, int volume) {
    return lines.stream().mapToInt(Line::weight).sum() <= weight
        && lines.stream().mapToInt(Line::volume).sum() <= volume;
  }

  /** By trying every sequence, so only for a few lines. */
  double shortest(List<Order> cart) {
    Terms first = terms(cart.get(0));
    return shortest(first.start(), true, lines(cart), first.end());
  }

  private double shortest(String from, boolean isStart, List<Line> left, String end) {
    double least = left.isEmpty() ? leg(from, isStart, end) : Double.POSITIVE_INFINITY;
    int turn = left.stream().mapToInt(this::turn).min().orElse(0);
    for (int at = 0; at < left.size(); at++) {
      String next = left.get(at).location();
      if (turn(left.get(at)) == turn) {
        least =
            Math.min(
                least,
                leg(from, isStart, next) + shortest(next, false, some(left, ~(1 << at)), end));
      }
    }
    return least;
  }

  private int turn(Line line) {
    return highestFirst ? -line.priority() : line.priority();
  }

  private double leg(String from, boolean isStart, String to) {
    if (ANYWHERE.equals(from) || ANYWHERE.equals(to)) {
      return 0;
    }
    return isStart ? distances.fromStart(from, to) : distances.between(from, to);
  }

  private List<Line> lines(List<Order> cart) {
    return cart.stream().flatMap(order -> terms(order).lines().stream()).toList();
  }

  Kind kindOf(Cart cart) {
    String kind = cart.kind().orElseThrow().name();
    return kinds.stream().filter(one -> one.name().equals(kind)).findAny().orElseThrow();
  }

  /** Checks the cart's limits, what is in each tote, and its walk. */
  void assertSound(Cart cart) {
    Kind kind = kindOf(cart);
    assertTrue(fit(cart.orders(), kind), name + ": " + cart);
    Map<Integer, List<CartPick>> totes = new TreeMap<>();
    Terms first = terms(cart.orders().get(0));
    String here = first.start();
    int turn = Integer.MIN_VALUE;
    double length = 0;
    for (CartPick pick : cart.picks()) {
      totes.computeIfAbsent(pick.tote(), tote -> new ArrayList<>()).add(pick);
      assertEquals(line(pick).location(), pick.stop().location(), name);
      assertTrue(turn <= turn(line(pick)), name + ": priorities");
      turn = turn(line(pick));
      length += leg(here, pick.stop().sequence() == 1, pick.stop().location());
      here = pick.stop().location();
    }
    assertEquals(
        length + leg(here, cart.picks().isEmpty(), first.end()), cart.route().length(), 1e-6, name);
    assertEquals(
        lines(cart.orders()).size(),
        cart.picks().stream()
            .map(pick -> pick.order().id() + "/" + pick.lineIndex())
            .distinct()
            .count(),
        name);
    assertEquals(
        IntStream.rangeClosed(1, cart.totes()).boxed().toList(), List.copyOf(totes.keySet()), name);
    assertTrue(cart.totes() <= kind.totes(), name);
    for (List<CartPick> tote : totes.values()) {
      assertEquals(1, tote.stream().map(CartPick::order).distinct().count(), name);
      assertTrue(
          holds(tote.stream().map(this::line).toList(), kind.toteWeight(), kind.toteVolume()),
          name);
    }
  }

  private Line line(CartPick pick) {
    return terms(pick.order()).lines().get(pick.lineIndex());
  }
}
