package io.pickpath.internal.problem;

import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.floor.Timing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A list whose codes are resolved: the request for a method, and the way back to the lines. */
public final class Job {
  private final Locations locations;
  private final String[] codes;
  private final Request request;
  private final int @Nullable [] lines;
  private final List<String> starts;
  private final List<String> ends;

  /**
   * Ties a request to its list.
   *
   * @param lines the list's index of each of the request's places, then of each unknown line that
   *     is kept; null if the places are the lines
   */
  public Job(Locations locations, String[] codes, Request request, int @Nullable [] lines) {
    this(locations, codes, request, lines, List.of(), List.of());
  }

  /** The same, for a list that names the locations at which it may start and end. */
  public Job(
      Locations locations,
      String[] codes,
      Request request,
      int @Nullable [] lines,
      List<String> starts,
      List<String> ends) {
    this.starts = starts;
    this.ends = ends;
    this.locations = locations;
    this.codes = codes;
    this.request = request;
    this.lines = lines;
  }

  /** Which of the list's starts lies at this place. */
  public Optional<String> startAt(long place) {
    return starts.stream().filter(code -> locations.find(code) == place).findFirst();
  }

  /** Which of the list's ends the request has. */
  public Optional<String> end() {
    return ends.stream().filter(code -> locations.find(code) == request.end()).findFirst();
  }

  /** What a job's route costs in ticks, travel and handling together. */
  public static long costOf(RouteBase route) {
    return route.totalCost();
  }

  public Locations locations() {
    return locations;
  }

  /** The code of one of the request's places. */
  public String code(int place) {
    return codes[lineIndex(place)];
  }

  /** Its {@link Locations#identity}. */
  String location(int place) {
    return locations.identity(code(place));
  }

  /** What taking the places in this order costs beside the walk. */
  public long handlingCost(int[] order) {
    Timing timing = request.floor().timing();
    long[] places = request.places();
    long cost = timing.listCost() + order.length * timing.lineCost();
    for (int i = 0; timing.isTimed() && i < order.length; i++) {
      boolean stays =
          i > 0
              && places[order[i]] == places[order[i - 1]]
              && location(order[i]).equals(location(order[i - 1]));
      cost += stays ? 0 : locations.stopCost(code(order[i]));
    }
    return cost;
  }

  public String[] codes() {
    return codes;
  }

  public Request request() {
    return request;
  }

  public int stopCount() {
    return lines == null ? codes.length : lines.length;
  }

  public int lineIndex(int place) {
    return lines == null ? place : lines[place];
  }
}
