package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.List;

/** Decides whether any walk serves a job, and names the picks at fault if none does. */
final class Walkability {
  private static final int MOST_IN_MESSAGE = 10;
  private static final String REMEDY =
      "; check the layout's gaps and one-way walkways, and the closures";

  private Walkability() {}

  static Job checked(Job job) {
    Request request = job.request();
    if (request.floor().isAllReachable()
        || request.floor().stages(request.stops(request.givenOrder())) == null) {
      return job;
    }
    // Stops of one phase reach each other, so one order by phase stands for all.
    int[] order = Phases.order(Phases.of(request));
    long[] legs = request.legs(order);
    for (int leg = 0; leg < legs.length; leg++) {
      if (legs[leg] == Floor.UNREACHABLE) {
        throw blame(job, order, leg);
      }
    }
    return job;
  }

  private static UnreachableLocationException blame(Job job, int[] order, int brokenLeg) {
    Request request = job.request();
    long[] places = request.places();
    if (request.start() != Request.ANYWHERE) {
      List<Integer> cutOff = cutOff(request.floor(), new long[] {request.start()}, places);
      if (!cutOff.isEmpty()) {
        return error(job, cutOff, "no walk leads from the start to ", "");
      }
    }
    if (request.end() != Request.ANYWHERE) {
      long[] end = {request.end()};
      if (request.start() != Request.ANYWHERE
          && request.floor().distance(request.start(), request.end()) == Floor.UNREACHABLE) {
        return error(job, List.of(), "no walk leads from the start to the end", "");
      }
      List<Integer> cutOff = cutOff(request.floor(), places, end);
      if (!cutOff.isEmpty()) {
        return error(job, cutOff, "no walk leads to the end from ", "");
      }
    }
    int from = order[brokenLeg - 1];
    int to = order[brokenLeg];
    int[] phases = request.priorities();
    String why =
        phases != null && phases[from] != phases[to] ? " in the order of their priorities" : "";
    return error(job, List.of(from, to), "no walk visits both ", why);
  }

  /**
   * The indexes of the places that are cut off. Either the sources or the targets are one place.
   */
  private static List<Integer> cutOff(Floor floor, long[] sources, long[] targets) {
    long[] distances =
        sources.length == 1
            ? floor.distances(sources, targets)
            : floor.distancesTo(sources, targets[0]);
    List<Integer> cutOff = new ArrayList<>();
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] == Floor.UNREACHABLE) {
        cutOff.add(i);
      }
    }
    return cutOff;
  }

  private static UnreachableLocationException error(
      Job job, List<Integer> places, String before, String after) {
    List<Integer> lines = places.stream().map(job::lineIndex).toList();
    List<String> codes = lines.stream().map(line -> job.codes()[line]).toList();
    List<String> names = codes.stream().distinct().map(Limits::quote).toList();
    int shown = Math.min(names.size(), MOST_IN_MESSAGE);
    String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return new UnreachableLocationException(
        before + String.join(", ", names.subList(0, shown)) + more + after + REMEDY, codes, lines);
  }
}
