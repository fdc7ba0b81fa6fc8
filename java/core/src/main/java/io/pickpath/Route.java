package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RouteBase;
import io.pickpath.internal.stock.Quantities;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A pick list in walking order. Immutable and thread-safe; lengths are in the layout's unit. On a
 * layout with {@link Times} it is the quickest route that was found, and its lengths are those of
 * the quickest walks.
 */
@SuppressWarnings("exports")
public final class Route extends RouteBase {
  private final Job job;
  private final Ordering ordering;
  private final int[] order;
  private final Measurement measured;
  private final @Nullable Sourcing sourcing;

  Route(Job job, Ordering ordering) {
    this(job, ordering, null);
  }

  Route(Job job, Ordering ordering, @Nullable Sourcing sourcing) {
    this(
        job,
        ordering,
        sourcing,
        new Measurement(job, ordering, sourcing == null ? null : sourcing.plan.bound()));
  }

  private Route(Job job, Ordering ordering, @Nullable Sourcing sourcing, Measurement measured) {
    this.job = job;
    this.ordering = ordering;
    this.sourcing = sourcing;
    this.measured = measured;
    this.order = measured.order;
  }

  /**
   * One stop for each line, in walking order; with a {@link Stock}, one for each bin that a line
   * draws on. Lines with unknown locations, if kept, come last.
   */
  public List<Stop> stops() {
    return new Stops();
  }

  /** The sum of the legs from the start through the stops to the end. */
  public double length() {
    return measured.length();
  }

  /** The seconds of travel and handling together; empty unless the layout has {@link Times}. */
  public OptionalDouble seconds() {
    return inSeconds(measured.cost());
  }

  /** The last leg, from the last stop to the end; it is part of {@link #length}. */
  public double returnLength() {
    return measured.lengthOfLeg(order.length);
  }

  /**
   * The length of taking the lines as the list gave them, lower priorities first. It is infinite if
   * one-way walkways make that order impossible. Each call computes it anew.
   */
  public double lengthAsGiven() {
    Request request = job.request();
    return measured.lengthOf(request.stops(request.givenOrder()));
  }

  /** As {@link #lengthAsGiven}, in {@link #seconds}. */
  public OptionalDouble secondsAsGiven() {
    int[] given = job.request().givenOrder();
    return measured.isTimed
        ? inSeconds(measured.travelOf(job.request().stops(given)) + job.handlingCost(given))
        : OptionalDouble.empty();
  }

  /**
   * The length of the best route if each item came from its first bins: by rank, and then in the
   * order of the {@link Stock}'s rows. It is infinite if no walk visits those; empty for a list
   * that left nothing to choose but its order.
   */
  public OptionalDouble lengthFromFirstBins() {
    return sourcing == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(measured.lengthOf(sourcing.plan.firstBins().stops()));
  }

  /** As {@link #lengthFromFirstBins}, in {@link #seconds}. */
  public OptionalDouble secondsFromFirstBins() {
    if (sourcing == null || !measured.isTimed) {
      return OptionalDouble.empty();
    }
    long[] stops = sourcing.plan.firstBins().stops();
    long cost = sourcing.plan.firstBins().cost();
    long fromExit = Floor.sum(job.request().floor().legs(stops));
    return inSeconds(cost >= Floor.UNREACHABLE ? cost : cost - fromExit + measured.travelOf(stops));
  }

  /** The bins that held an item of the list and could be reached, but were not chosen. */
  public List<String> passedBins() {
    return sourcing == null ? List.of() : sourcing.plan.passedBins();
  }

  /**
   * The quantity that is missing, by the index of its line. A line of which nothing is there has no
   * stop. Empty unless {@link PickRouter.Builder#allowShortages} is set.
   */
  public SortedMap<Integer, Double> shortages() {
    return sourcing == null ? Collections.emptySortedMap() : sourcing.shortages;
  }

  /**
   * The closures behind which there is enough of what the line with this index goes without. Empty
   * unless it is among the {@link #shortages}, and lifting them would serve it.
   */
  public List<Closure> blockingClosures(int line) {
    return sourcing == null ? List.of() : sourcing.blocking(line);
  }

  /**
   * The rows that a line could have drawn on, had the warehouse known their bins. They were passed
   * over whatever their rank, and {@link #isOptimal} speaks of the other rows.
   */
  public List<StockRow> unknownRows() {
    return sourcing == null ? List.of() : sourcing.unknownRows;
  }

  /**
   * Which of its list's starts, be it the only one, the route has; empty if the list names none.
   */
  public Optional<String> chosenStart() {
    return job.startAt(measured.start());
  }

  /** Which of its list's ends, be it the only one, the route has; empty if the list names none. */
  public Optional<String> chosenEnd() {
    return job.end();
  }

  /**
   * Whether it is proven that no order of the lines, and no choice of bins, is shorter; or, with
   * {@link Times}, quicker.
   */
  public boolean isOptimal() {
    long bound = measured.bound();
    return bound != Ordering.NONE && bound == measured.cost();
  }

  /** A length that no order can beat, if the solver proved one; empty with {@link Times}. */
  public OptionalDouble lowerBound() {
    return optional(measured.isTimed ? Ordering.NONE : measured.bound());
  }

  /** The {@link #seconds} that no order can beat, if the solver proved any. */
  public OptionalDouble lowerBoundSeconds() {
    return inSeconds(measured.bound());
  }

  /** The name of the method that ordered the stops. */
  public String solver() {
    return ordering.solver();
  }

  /**
   * The walk as a polyline from start to end that has every stop as a vertex. For a walking policy
   * it is the walk that the policy prescribes. Each call computes it anew.
   */
  public List<Point> walk() {
    long[] waypoints = ordering.waypoints();
    return measured.walk(waypoints != null ? waypoints : job.request().stops(order));
  }

  /**
   * The two ends of each piece that the list's {@link Closure}s kept the route out of: an edge, or
   * an aisle or cross aisle from one crossing to the next. Each call computes them anew.
   */
  public List<List<Point>> closedPieces() {
    return job.request().floor().closedPieces();
  }

  /** The length of the walk that a walking policy prescribes; empty for other solvers. */
  public OptionalDouble prescribedLength() {
    long[] waypoints = ordering.waypoints();
    return waypoints != null && measured.isTimed
        ? OptionalDouble.of(measured.lengthOf(waypoints))
        : optional(ordering.prescribedLength());
  }

  /**
   * A new list of the host's own lines in walking order, one for each stop: a line that is split
   * over bins stands once for each. Lines of which the stock has nothing come last.
   *
   * @param lines one object for each line of the pick list, in the order given; after {@link
   *     PickRouter#reroute} still the whole list, of which the lines left are returned
   */
  public <T> List<T> arrange(List<T> lines) {
    int size = sourcing == null ? job.codes().length : sourcing.list.codes().size();
    if (lines.size() != size) {
      throw new InvalidInputException(
          "the route was made for "
              + size
              + " lines, not "
              + lines.size()
              + "; pass the lines that it was made for");
    }
    List<T> indexed = lines instanceof RandomAccess ? lines : new ArrayList<>(lines);
    List<T> arranged = new ArrayList<>(job.stopCount());
    for (int i = 0; i < job.stopCount(); i++) {
      arranged.add(indexed.get(lineIndexAt(i)));
    }
    if (sourcing != null) {
      for (Map.Entry<Integer, Double> missing : sourcing.shortages.entrySet()) {
        if (missing.getValue() >= sourcing.list.quantity(missing.getKey())) {
          arranged.add(indexed.get(missing.getKey()));
        }
      }
    }
    return arranged;
  }

  @Override
  public String toString() {
    return "Route of " + length() + (isOptimal() ? " (optimal): " : ": ") + stops();
  }

  @Override
  protected long totalCost() {
    return measured.cost();
  }

  long bound() {
    return measured.bound();
  }

  /** This route for a picker who first takes a way out to its start. */
  Route after(LeadingOut lead) {
    return new Route(job, ordering, sourcing, new Measurement(measured, lead));
  }

  private OptionalDouble inSeconds(long cost) {
    if (cost == Ordering.NONE || !measured.isTimed) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        cost >= Floor.UNREACHABLE
            ? Double.POSITIVE_INFINITY
            : job.request().floor().timing().toUnits(cost));
  }

  boolean isKnownAt(int stop) {
    return stop < order.length;
  }

  int lineIndexAt(int stop) {
    return sourcing == null ? jobLineAt(stop) : sourcing.lines[jobLineAt(stop)];
  }

  String codeAt(int stop) {
    return job.codes()[jobLineAt(stop)];
  }

  Optional<String> itemAt(int stop) {
    return sourcing == null ? Optional.empty() : sourcing.list.item(lineIndexAt(stop));
  }

  double quantityAt(int stop) {
    if (sourcing == null) {
      return 0;
    }
    return isKnownAt(stop)
        ? Quantities.toUnits(sourcing.plan.picks().get(order[stop]).quantity())
        : sourcing.list.quantity(lineIndexAt(stop));
  }

  Map<StockRow, Double> rowsAt(int stop) {
    return sourcing == null || !isKnownAt(stop) ? Map.of() : sourcing.rowsOf(order[stop]);
  }

  Sourcing sourcing() {
    if (sourcing == null) {
      throw Sourcing.notFromThisStock();
    }
    return sourcing;
  }

  private int jobLineAt(int stop) {
    return job.lineIndex(isKnownAt(stop) ? order[stop] : stop);
  }

  double legAt(int stop) {
    return isKnownAt(stop) ? measured.lengthOfLeg(stop) : 0;
  }

  Point positionAt(int stop) {
    return job.request().floor().position(job.request().places()[order[stop]]);
  }

  private static OptionalDouble optional(long ticks) {
    return ticks == Ordering.NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(Lengths.toUnits(ticks));
  }

  private final class Stops extends AbstractList<Stop> implements RandomAccess {
    @Override
    public Stop get(int index) {
      return new Stop(Route.this, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return job.stopCount();
    }
  }
}
