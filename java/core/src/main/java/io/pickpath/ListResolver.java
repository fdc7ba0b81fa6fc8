package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.floor.ClosedPiece;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.WayOut;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns lists of codes into jobs that are known to have a route. */
final class ListResolver {
  /** Stands for a line that has no location yet. No location can have this code. */
  static final String NO_CODE = "";

  private final Floor floor;
  private final Locations locations;
  private final boolean highestFirst;

  ListResolver(Locations locations) {
    this(locations, false);
  }

  ListResolver(Locations locations, boolean highestFirst) {
    this.highestFirst = highestFirst;
    this.floor = locations.floor();
    this.locations = locations;
  }

  boolean picksHighestFirst() {
    return highestFirst;
  }

  /** A line's priority as a number of which the lowest is picked first. */
  double sortKey(PickList list, int line) {
    return highestFirst ? 0 - list.priority(line) : list.priority(line);
  }

  Floor floor() {
    return floor;
  }

  long find(String code) {
    return locations.find(code);
  }

  Request request(PickList list) {
    if (list.hasSeveralTerminals()) {
      throw new InvalidInputException(
          "a distance matrix cannot express several starts or ends; give one of each");
    }
    return job(list, false).request();
  }

  Locations locations() {
    return locations;
  }

  /** The hot path: a tour from the depot, with no {@link PickList} unless a code is unknown. */
  Job job(List<String> list, boolean keepUnknown) {
    Limits.requirePicks(list.size());
    String[] codes = list.toArray(new String[0]);
    for (int line = 0; line < codes.length; line++) {
      if (codes[line] == null) {
        codes[line] = NO_CODE;
      }
    }
    long[] places = locations.findAll(codes);
    long anyAbsent = 0;
    for (long place : places) {
      anyAbsent |= place;
    }
    if (anyAbsent < 0) {
      return job(PickList.of(Arrays.asList(codes)), keepUnknown);
    }
    return Walkability.checked(new Job(locations, codes, Request.tour(floor, places), null));
  }

  Job job(PickList list, boolean keepUnknown) {
    return job(list, new BitSet(0), starts(list)[0], keepUnknown);
  }

  /** The lines that are not done, from the given start. */
  Job job(PickList list, BitSet done, long start, boolean keepUnknown) {
    requireLocations(list);
    return Walkability.checked(uncheckedJob(list, done, start, ends(list)[0], keepUnknown));
  }

  /** A job that may have no route. */
  Job uncheckedJob(PickList list, BitSet done, long start, long end, boolean keepUnknown) {
    String[] codes = list.codes().toArray(new String[0]);
    int[] lines = new int[codes.length - done.cardinality()];
    long[] places = locations.findAll(codes);
    List<Integer> unknown = new ArrayList<>();
    int known = 0;
    for (int line = done.nextClearBit(0); line < codes.length; line = done.nextClearBit(line + 1)) {
      long place = places[line];
      if (place == CodeIndex.ABSENT) {
        unknown.add(line);
      } else {
        places[known] = place;
        lines[known++] = line;
      }
    }
    if (!unknown.isEmpty() && !keepUnknown) {
      throw new UnknownLocationException(
          "location", unknown.stream().map(line -> codes[line]).toList(), unknown, locations);
    }
    for (int i = 0; i < unknown.size(); i++) {
      lines[known + i] = unknown.get(i);
    }
    places = known == places.length ? places : Arrays.copyOf(places, known);
    Request request = new Request(floorFor(list), places, start, end, phases(list, lines, known));
    return new Job(locations, codes, request, lines, list.starts(), list.ends());
  }

  long[] starts(PickList list) {
    return terminals(list.startsAnywhere(), list.starts(), "start location");
  }

  long[] ends(PickList list) {
    return terminals(list.endsAnywhere(), list.ends(), "end location");
  }

  static void requireLocations(PickList list) {
    int line = list.unlocated().nextSetBit(0);
    if (line >= 0) {
      throw new InvalidInputException(
          "the line at index "
              + line
              + " names the item "
              + Limits.quote(list.item(line).orElseThrow())
              + " and no location; route the list with a stock, or give the location");
    }
  }

  long require(String code, String role) {
    long place = locations.find(code);
    if (place == CodeIndex.ABSENT) {
      throw new UnknownLocationException(role, List.of(code), List.of(), locations);
    }
    return place;
  }

  List<String> nearest(String from, String[] candidates, int count) {
    long[] places = locations.findAll(candidates);
    for (int i = 0; i < places.length; i++) {
      places[i] = places[i] != CodeIndex.ABSENT ? places[i] : require(candidates[i], "candidate");
    }
    long[] costs = floor.distances(new long[] {require(from, "location")}, places);
    PriorityQueue<Integer> farthestFirst =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(i -> -costs[i]).thenComparingInt(i -> -i));
    long limit = count == 0 ? 0 : Floor.UNREACHABLE;
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] < limit) {
        costs[i] += locations.stopCost(candidates[i]) - floor.timing().stopCost("");
        farthestFirst.add(i);
        if (farthestFirst.size() > count) {
          farthestFirst.remove();
          limit = costs[farthestFirst.element()];
        }
      }
    }
    String[] nearest = new String[farthestFirst.size()];
    for (int i = nearest.length - 1; i >= 0; i--) {
      nearest[i] = candidates[farthestFirst.remove()];
    }
    return List.of(nearest);
  }

  List<String> unreachableCodes() {
    List<String> unreachable = new ArrayList<>();
    for (String code : locations.listed().codes()) {
      if (floor.stages(new long[] {floor.depot(), locations.find(code)}) != null) {
        unreachable.add(code);
      }
    }
    return List.copyOf(unreachable);
  }

  private long[] terminals(boolean anywhere, List<String> codes, String role) {
    if (codes.isEmpty()) {
      return new long[] {anywhere ? Request.ANYWHERE : floor.depot()};
    }
    long[] places = new long[codes.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = require(codes.get(i), role);
    }
    return places;
  }

  /** The ways out for a picker whom the list's closures shut in; else none. */
  List<WayOut> waysOut(PickList list, long[] starts) {
    // Most lists are tours from the depot, which on a two-way floor could not end inside.
    boolean mayBeShutIn =
        !list.closures().isEmpty()
            && starts.length == 1
            && starts[0] != Request.ANYWHERE
            && (starts[0] != floor.depot()
                || list.endsAnywhere()
                || !list.ends().isEmpty()
                || !floor.isSymmetric());
    return mayBeShutIn ? WayOut.all(floorFor(list), starts[0]) : List.of();
  }

  /**
   * Whether the list's order decides how many stops are paid: a location has lines of two
   * priorities, and costs one stop less if the one phase ends there and the next begins.
   */
  boolean maySpareStops(PickList list) {
    List<String> codes = list.codes();
    if (!floor.timing().isTimed()
        || IntStream.range(1, codes.size()).allMatch(i -> list.priority(i) == list.priority(0))) {
      return false;
    }
    Map<String, Double> priorities = new HashMap<>();
    for (int line = 0; line < codes.size(); line++) {
      Double other =
          priorities.putIfAbsent(locations.identity(codes.get(line)), list.priority(line));
      if (other != null
          && other != list.priority(line)
          && locations.stopCost(codes.get(line)) > 0) {
        return true;
      }
    }
    return false;
  }

  Floor floorFor(PickList list) {
    if (list.closures().isEmpty()) {
      return floor;
    }
    List<ClosedPiece> pieces = new ArrayList<>();
    for (Closure closure : list.closures()) {
      pieces.add(closure.piece());
    }
    return floor.withClosures(pieces);
  }

  private int @Nullable [] phases(PickList list, int[] lines, int count) {
    int alike = 1;
    while (alike < count && sortKey(list, lines[alike]) == sortKey(list, lines[0])) {
      alike++;
    }
    if (alike >= count) {
      return null;
    }
    double[] distinct = new double[count];
    for (int i = 0; i < count; i++) {
      distinct[i] = sortKey(list, lines[i]);
    }
    Arrays.sort(distinct);
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (found == 0 || distinct[i] != distinct[found - 1]) {
        distinct[found++] = distinct[i];
      }
    }
    int[] phases = new int[count];
    for (int i = 0; i < count; i++) {
      phases[i] = Arrays.binarySearch(distinct, 0, found, sortKey(list, lines[i]));
    }
    return phases;
  }
}
