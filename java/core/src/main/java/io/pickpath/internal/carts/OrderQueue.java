package io.pickpath.internal.carts;

import io.pickpath.Engine;
import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * The waiting orders by urgency, and the next cart from them. Not thread-safe.
 *
 * <p>A cart is filled from a window of the most urgent orders of its group, so its cost does not
 * grow with the queue. Adding and removing an order take O(log orders), besides the {@link
 * ZoneMap}'s work for a new place.
 */
public final class OrderQueue {
  private static final int MOST_CANDIDATES = 2500;
  private static final int MOST_CANDIDATE_PICKS = 20_000;
  private static final int LEAST_CANDIDATES = 200;

  private static final Comparator<Entry> BY_URGENCY =
      (one, other) -> AdmittedOrder.BY_URGENCY.compare(one.order, other.order);

  /** An order in the queue, with its picks on the map. */
  static final class Entry {
    final AdmittedOrder order;
    final int[] zones;
    private int generation;

    private Entry(AdmittedOrder order, ZoneMap map) {
      this.order = order;
      zones = new int[order.picks.places().length];
      locate(map);
    }

    private void locate(ZoneMap map) {
      generation = map.generation();
      Arrays.setAll(zones, pick -> map.zone(order.picks.places()[pick]));
    }
  }

  private final Floor floor;
  private final List<CartLimits> kinds;
  private final ZoneMap map;
  private final QuickRoutes routes;
  private final long seed;
  private final Map<AdmittedOrder, Entry> entries = new HashMap<>();
  private final NavigableSet<Entry> all = new TreeSet<>(BY_URGENCY);
  private final Map<AdmittedOrder.Group, NavigableSet<Entry>> groups = new HashMap<>();

  public OrderQueue(Floor floor, List<CartLimits> kinds, Engine engine, long seed) {
    routes = new QuickRoutes(floor, engine);
    this.floor = floor;
    this.kinds = kinds;
    this.seed = seed;
    map = new ZoneMap(floor);
  }

  public void add(AdmittedOrder order) {
    map.zone(order.group.start());
    map.zone(order.group.end());
    Entry entry = new Entry(order, map);
    entries.put(order, entry);
    all.add(entry);
    groupOf(entry).add(entry);
  }

  public void remove(AdmittedOrder order) {
    Entry entry = Objects.requireNonNull(entries.remove(order));
    all.remove(entry);
    NavigableSet<Entry> group = groupOf(entry);
    group.remove(entry);
    if (group.isEmpty()) {
      groups.remove(order.group);
    }
  }

  /** The most urgent first. */
  public List<AdmittedOrder> orders() {
    return all.stream().map(entry -> entry.order).toList();
  }

  public int size() {
    return all.size();
  }

  /** A cart with the most urgent order that fits one of these kinds. Its orders stay queued. */
  public Optional<LoadedCart> propose(IntPredicate isAtHand, CartLengths router) {
    for (Entry first : all) {
      int kind = roomiestFor(first, isAtHand);
      if (kind >= 0) {
        CartLimits limits = kinds.get(kind);
        Candidates candidates = new Candidates(window(first, kind), kind, map);
        List<AdmittedOrder> orders = new NextCart(candidates, map, routes, limits, seed).fill();
        return Optional.of(
            new Walks(floor, router).walkablePart(new LoadedCart(kind, limits, orders)));
      }
    }
    return Optional.empty();
  }

  /**
   * Takes out cart after cart, within the counts of their kinds.
   *
   * @param goesOn is asked after each, with the number taken
   */
  public List<LoadedCart> drain(CartLengths router, IntPredicate goesOn) {
    int[] unused = CartLimits.counts(kinds);
    List<LoadedCart> carts = new ArrayList<>();
    do {
      Optional<LoadedCart> next = propose(kind -> unused[kind] > 0, router);
      if (next.isEmpty()) {
        break;
      }
      carts.add(next.get());
      unused[next.get().kind()]--;
      next.get().orders().forEach(this::remove);
    } while (goesOn.test(carts.size()));
    return carts;
  }

  /** The kind that would take most of the orders next in line; negative if it fits none. */
  private int roomiestFor(Entry first, IntPredicate isAtHand) {
    int best = -1;
    double most = -1;
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (isAtHand.test(kind) && first.order.fits(kind)) {
        double orders = kinds.size() == 1 ? 0 : Fleet.ordersPerCart(nextInLine(first), kind);
        if (orders > most) {
          most = orders;
          best = kind;
        }
      }
    }
    return best;
  }

  private List<AdmittedOrder> nextInLine(Entry first) {
    return groupOf(first).stream().limit(LEAST_CANDIDATES).map(entry -> entry.order).toList();
  }

  private List<Entry> window(Entry first, int kind) {
    List<Entry> window = new ArrayList<>();
    int picks = 0;
    for (Entry entry : groupOf(first).tailSet(first, true)) {
      if (window.size() == MOST_CANDIDATES
          || (picks > MOST_CANDIDATE_PICKS && window.size() >= LEAST_CANDIDATES)) {
        break;
      }
      if (entry.order.fits(kind)) {
        if (entry.generation != map.generation()) {
          entry.locate(map);
        }
        window.add(entry);
        picks += entry.zones.length;
      }
    }
    return window;
  }

  private NavigableSet<Entry> groupOf(Entry entry) {
    return groups.computeIfAbsent(entry.order.group, group -> new TreeSet<>(BY_URGENCY));
  }
}
