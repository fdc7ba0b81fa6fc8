package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Times;
import io.pickpath.internal.Limits;
import io.pickpath.internal.names.CodeIndex;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled layout: the one {@link Floor} on which all solvers work, and where each storey's
 * places lie on it. A plain layout's floor is its plan. A grid whose aisles have one speed and
 * whose cross aisles have one is the same grid, stretched so that its lengths are costs. Every
 * other layout becomes a {@link SiteFloor}.
 */
public final class Site {
  private interface Placement {
    long place(int storey, long onPlan);
  }

  private final List<Storey> storeys;
  private final CodeIndex names = new CodeIndex();
  private final Floor floor;
  private final Placement placement;

  private Site(List<Storey> storeys, Floor floor, Placement placement) {
    this.storeys = List.copyOf(storeys);
    this.floor = floor;
    this.placement = placement;
    storeys.forEach(storey -> names.putIfAbsent(storey.name(), names.size()));
  }

  /** A layout of one storey. */
  public static Site of(Storey only, @Nullable Times times) {
    if (times == null) {
      return new Site(List.of(only), only.plan(), (storey, place) -> place);
    }
    Timing timing = timing(List.of(only), List.of(), times);
    GridFloor stretched = only.plan() instanceof GridFloor grid ? grid.stretched(timing) : null;
    return stretched != null
        ? new Site(List.of(only), stretched, (storey, place) -> stretched.fromPlan(place))
        : joined(List.of(only), List.of(), new StoreyPlace(0, only.plan().depot()), timing);
  }

  /** A layout of named storeys; throws if the links do not lead to each of them. */
  public static Site of(
      List<Storey> storeys, List<Passage> links, StoreyPlace depot, @Nullable Times times) {
    requireReached(storeys, links, depot.storey());
    return joined(
        storeys, links, depot, times == null ? Timing.NONE : timing(storeys, links, times));
  }

  public Floor floor() {
    return floor;
  }

  /** The place on the {@link #floor} of a place on a storey's plan. */
  public long place(int storey, long onPlan) {
    return placement.place(storey, onPlan);
  }

  public int storeyCount() {
    return storeys.size();
  }

  public String storeyName(int storey) {
    return storeys.get(storey).name();
  }

  public Floor plan(int storey) {
    return storeys.get(storey).plan();
  }

  /** The storey of that name, but for case and leading zeros, or an error that blames the owner. */
  public int storeyIndex(String name, String owner) {
    long storey = names.findIgnoringZeros(name);
    return storey != CodeIndex.ABSENT ? (int) storey : names.require(name, "storey", owner);
  }

  private static Site joined(
      List<Storey> storeys, List<Passage> links, StoreyPlace depot, Timing timing) {
    JoinedStoreys joined = new JoinedStoreys(storeys, links, timing);
    long start = joined.place(depot.storey(), depot.place());
    return new Site(storeys, new SiteFloor(joined, start, timing), joined::place);
  }

  private static Timing timing(List<Storey> storeys, List<Passage> links, Times times) {
    TickRate rate = new TickRate(times);
    for (Storey storey : storeys) {
      Network plan = storey.plan().network();
      for (int edge = 0; edge < plan.edgeCount(); edge++) {
        if (plan.isOpen(edge)) {
          rate.addWalkway(storey.paces().apply(edge), plan.length(edge));
        }
      }
    }
    links.forEach(link -> rate.addWalkway(link.pace(), link.length()));
    return rate.timing();
  }

  private static void requireReached(List<Storey> storeys, List<Passage> links, int first) {
    BitSet reached = new BitSet();
    reached.set(first);
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (Passage link : links) {
        if (reached.get(link.from().storey())
            || (!link.oneWay() && reached.get(link.to().storey()))) {
          reached.set(link.from().storey());
          reached.set(link.to().storey());
        }
      }
    }
    int missed = reached.nextClearBit(0);
    if (missed < storeys.size()) {
      throw new InvalidInputException(
          ("nothing reaches storey " + Limits.quote(storeys.get(missed).name()))
              + (" from the depot on storey " + Limits.quote(storeys.get(first).name()))
              + "; add a link that leads to it, such as stairs or a lift");
    }
  }
}
