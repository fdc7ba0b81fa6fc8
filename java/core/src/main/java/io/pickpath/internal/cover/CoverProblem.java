package io.pickpath.internal.cover;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The choice that a list leaves open: the cheapest walk, from one of its starts to one of its ends,
 * through all required visits and through enough others to cover each item's demand. A visit is a
 * place in one phase, with its {@link Handling}. The arrays must not be changed.
 */
public final class CoverProblem {
  /**
   * What a visit can give of an item; never more than the item's demand. Each item numbers its own.
   */
  record Offer(int visit, int item, int number, long quantity) {}

  final Floor floor;
  final Terminals terminals;
  final long[] places;
  final int[] phases;
  final Handling[] handling;
  final boolean hasHandling;
  final boolean[] required;
  final long[] demands;
  final Offer[][] offersOfItem;
  final Offer[][] offersAtVisit;

  private CoverProblem(Builder builder) {
    terminals = builder.terminals;
    floor = terminals.floor;
    int size = builder.visits.size();
    places = new long[size];
    phases = new int[size];
    handling = new Handling[size];
    long handled = 0;
    for (int visit = 0; visit < size; visit++) {
      places[visit] = builder.visits.get(visit).place();
      phases[visit] = builder.visits.get(visit).phase();
      handling[visit] = builder.visits.get(visit).handling();
      handled |= handling[visit].cost();
    }
    hasHandling = handled != 0;
    required = new boolean[size];
    for (int visit : builder.required) {
      required[visit] = true;
    }
    offersOfItem = builder.offers.toArray(new Offer[0][]);
    demands = new long[offersOfItem.length];
    Arrays.setAll(demands, builder.demands::get);
    offersAtVisit = byVisit(offersOfItem, size);
  }

  public boolean hasDemands() {
    return demands.length > 0;
  }

  public int size() {
    return places.length;
  }

  boolean hasPhases() {
    for (int phase : phases) {
      if (phase != phases[0]) {
        return true;
      }
    }
    return false;
  }

  /** For each visit, how many visits its bin has. */
  int[] visitsOfBin() {
    int[] counts = new int[size()];
    Arrays.fill(counts, 1);
    if (hasHandling) {
      Map<Integer, Integer> byBin = new HashMap<>();
      Arrays.stream(handling).forEach(own -> byBin.merge(own.bin(), 1, Integer::sum));
      Arrays.setAll(counts, visit -> byBin.getOrDefault(handling[visit].bin(), 1));
    }
    return counts;
  }

  int[] requiredVisits() {
    return IntStream.range(0, size()).filter(visit -> required[visit]).toArray();
  }

  /** The problem of making just these visits, which it numbers in this order. */
  CoverProblem only(int[] visits) {
    Builder only = new Builder(terminals);
    for (int visit : visits) {
      only.require(only.addVisit(places[visit], phases[visit], handling[visit]));
    }
    return only.build();
  }

  /** This problem, where a walk must also make one of these visits. */
  public CoverProblem withOneOf(int[] visits) {
    Builder more = copy(IntStream.range(0, size()).toArray(), terminals);
    Map<Integer, Long> any = new TreeMap<>();
    Arrays.stream(visits).forEach(visit -> any.put(visit, 1L));
    more.demand(1, any);
    return more.build();
  }

  /** The demands that some visits serve, which must have all their offers; numbered in order. */
  CoverProblem part(int[] visits, Terminals ends) {
    return copy(visits, ends).build();
  }

  private Builder copy(int[] visits, Terminals ends) {
    Builder part = new Builder(ends);
    Map<Integer, Map<Integer, Long>> held = new TreeMap<>();
    for (int visit : visits) {
      int own = part.addVisit(places[visit], phases[visit], handling[visit]);
      if (required[visit]) {
        part.require(own);
      }
      for (Offer offer : offersAtVisit[visit]) {
        held.computeIfAbsent(offer.item(), first -> new TreeMap<>()).put(own, offer.quantity());
      }
    }
    held.forEach((item, offers) -> part.demand(demands[item], offers));
    return part;
  }

  /** A request with a line for each of these visits. */
  public Request request(int[] visits, int start, int end) {
    long[] stops = new long[visits.length];
    int[] ordinals = new int[visits.length];
    boolean differ = false;
    for (int i = 0; i < visits.length; i++) {
      stops[i] = places[visits[i]];
      ordinals[i] = phases[visits[i]];
      differ |= ordinals[i] != ordinals[0];
    }
    if (differ) {
      int[] distinct = Arrays.stream(ordinals).sorted().distinct().toArray();
      Arrays.setAll(ordinals, i -> Arrays.binarySearch(distinct, ordinals[i]));
    }
    return new Request(
        floor, stops, terminals.starts[start], terminals.ends[end], differ ? ordinals : null);
  }

  static boolean isCovered(long[] missing) {
    for (long quantity : missing) {
      if (quantity > 0) {
        return false;
      }
    }
    return true;
  }

  static Offer[][] byVisit(Offer[][] byItem, int size) {
    int[] counts = new int[size];
    for (Offer[] offers : byItem) {
      for (Offer offer : offers) {
        counts[offer.visit()]++;
      }
    }
    Offer[][] byVisit = new Offer[size][];
    for (int visit = 0; visit < size; visit++) {
      byVisit[visit] = new Offer[counts[visit]];
    }
    for (Offer[] offers : byItem) {
      for (Offer offer : offers) {
        byVisit[offer.visit()][--counts[offer.visit()]] = offer;
      }
    }
    return byVisit;
  }

  /** Collects visits and demands. */
  public static final class Builder {
    private record Visit(long place, int phase, Handling handling) {
      /** Places differ in their high bits, which the default would fold onto each other. */
      @Override
      public int hashCode() {
        return Long.hashCode((place + phase) * 0x9E3779B97F4A7C15L);
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Visit that && place == that.place && phase == that.phase;
      }
    }

    private final Terminals terminals;
    private final List<Visit> visits = new ArrayList<>();
    private final Map<Visit, Integer> plainVisits = new HashMap<>();
    private final List<Integer> required = new ArrayList<>();
    private final List<Long> demands = new ArrayList<>();
    private final List<Offer[]> offers = new ArrayList<>();

    public Builder(Terminals terminals) {
      this.terminals = terminals;
    }

    /** The number of the one visit without handling at a place, which is added if it is new. */
    public int visit(long place, int phase) {
      Integer known =
          plainVisits.putIfAbsent(new Visit(place, phase, Handling.NONE), visits.size());
      return known != null ? known : addVisit(place, phase, Handling.NONE);
    }

    /** Adds a visit, even if its place has others, and returns its number. */
    public int addVisit(long place, int phase, Handling handling) {
      visits.add(new Visit(place, phase, handling));
      return visits.size() - 1;
    }

    public void require(int visit) {
      required.add(visit);
    }

    /** Adds an item, given what each visit holds of it; together they must hold enough. */
    public void demand(long quantity, Map<Integer, Long> held) {
      List<Offer> own = new ArrayList<>(held.size());
      held.forEach(
          (visit, there) ->
              own.add(new Offer(visit, demands.size(), own.size(), Math.min(quantity, there))));
      offers.add(own.toArray(new Offer[0]));
      demands.add(quantity);
    }

    public CoverProblem build() {
      return new CoverProblem(this);
    }
  }
}
