package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.RandomAccess;

/** A pick list in walking order. Immutable and thread-safe; lengths are in the layout's unit. */
public final class Route {
  private final Job job;
  private final Ordering ordering;
  private final int[] order;
  private final long[] legs;
  private final long length;

  Route(Job job, Ordering ordering) {
    this.job = job;
    this.ordering = ordering;
    this.order = ordering.lines();
    Request request = job.request();
    boolean valid = request.allows(order);
    this.legs = valid ? request.legs(order) : new long[0];
    this.length = Floor.sum(legs);
    if (!valid || length == Floor.UNREACHABLE || ordering.lowerBound() > length) {
      throw new PickpathException(
          "solver '"
              + ordering.solver()
              + "' gave a wrong route, which is withheld; please report this with the layout and"
              + " the list");
    }
  }

  /** One stop for each line, in walking order. Lines with unknown locations, if kept, come last. */
  public List<Stop> stops() {
    return new Stops();
  }

  /** The sum of the shortest walks from the start through the stops to the end. */
  public double length() {
    return Lengths.toUnits(length);
  }

  /** The last leg, from the last stop to the end; it is part of {@link #length}. */
  public double returnLength() {
    return Lengths.toUnits(legs[order.length]);
  }

  /**
   * The length of taking the lines as the list gave them, lower priorities first. It is infinite if
   * one-way walkways make that order impossible. Each call computes it anew.
   */
  public double lengthAsGiven() {
    Request request = job.request();
    long given = request.length(request.givenOrder());
    return given == Floor.UNREACHABLE ? Double.POSITIVE_INFINITY : Lengths.toUnits(given);
  }

  /** Whether it is proven that no order of the lines is shorter. */
  public boolean isOptimal() {
    return ordering.isOptimal() || ordering.lowerBound() == length;
  }

  /** A length that no order can beat, if the solver proved one. */
  public OptionalDouble lowerBound() {
    return optional(ordering.isOptimal() ? length : ordering.lowerBound());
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
    Request request = job.request();
    long[] waypoints = ordering.waypoints();
    return request.floor().walk(waypoints != null ? waypoints : request.stops(order));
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
    return optional(ordering.prescribedLength());
  }

  /**
   * A new list of the host's own lines in walking order.
   *
   * @param lines one object for each line of the pick list, in the order given; after {@link
   *     PickRouter#reroute} still the whole list, of which the lines left are returned
   */
  public <T> List<T> arrange(List<T> lines) {
    if (lines.size() != job.codes().length) {
      throw new InvalidInputException(
          "the route was made for "
              + job.codes().length
              + " lines, not "
              + lines.size()
              + "; pass the lines that it was made for");
    }
    List<T> indexed = lines instanceof RandomAccess ? lines : new ArrayList<>(lines);
    List<T> arranged = new ArrayList<>(job.stopCount());
    for (int i = 0; i < job.stopCount(); i++) {
      arranged.add(indexed.get(lineIndexAt(i)));
    }
    return arranged;
  }

  @Override
  public String toString() {
    return "Route of " + length() + (isOptimal() ? " (optimal): " : ": ") + stops();
  }

  boolean isKnownAt(int stop) {
    return stop < order.length;
  }

  int lineIndexAt(int stop) {
    return job.lineIndex(isKnownAt(stop) ? order[stop] : stop);
  }

  String codeAt(int stop) {
    return job.codes()[lineIndexAt(stop)];
  }

  double legAt(int stop) {
    return isKnownAt(stop) ? Lengths.toUnits(legs[stop]) : 0;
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
