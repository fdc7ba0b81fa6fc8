package io.pickpath.internal.problem;

import io.pickpath.internal.codes.Locations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Spares a route from coming to one location twice. Solvers see only places, but with times a stop
 * is paid whenever the location changes, and the shelves of one bay share a place.
 */
public final class Revisits {
  private Revisits() {}

  /**
   * The same walk with the lines of each location next to each other. Where a phase ends at the
   * place at which the next begins, the dearest location that both have comes at the border.
   */
  public static int[] gathered(Job job, int[] order) {
    long[] places = job.request().places();
    int[] gathered = order;
    for (int from = 0, to = 1; from < order.length; from = to++) {
      while (to < order.length && places[order[to]] == places[order[from]]) {
        to++;
      }
      if (to - from > 2) {
        gathered = gathered == order ? order.clone() : gathered;
        gather(job, gathered, from, to);
      }
    }
    return gathered;
  }

  /**
   * Whether no order has less handling than this {@link #gathered} one, as far as is quick to see.
   */
  public static boolean isSurelyLeast(Job job, int[] order) {
    long[] places = job.request().places();
    long[] visited = new long[order.length];
    int count = 0;
    for (int line : order) {
      if (count == 0 || places[line] != visited[count - 1]) {
        visited[count++] = places[line];
      }
    }
    Arrays.sort(visited, 0, count);
    for (int i = 1; i < count; i++) {
      if (visited[i] == visited[i - 1]) {
        return false;
      }
    }
    return job.request().priorities() == null;
  }

  /** A cost of handling that no order of the lines can beat. */
  public static long leastHandling(Job job) {
    Locations locations = job.locations();
    int[] order = job.request().givenOrder();
    long cost = locations.floor().timing().listCost();
    Set<String> before = Set.of();
    for (int from = 0, to; from < order.length; from = to) {
      to = endOfPhase(job, order, from, order.length);
      Set<String> inPhase = new HashSet<>();
      long spared = 0;
      for (int at = from; at < to; at++) {
        cost += locations.floor().timing().lineCost();
        String location = job.location(order[at]);
        if (inPhase.add(location)) {
          long stop = locations.stopCost(job.code(order[at]));
          cost += stop;
          spared = Math.max(spared, before.contains(location) ? stop : 0);
        }
      }
      cost -= spared;
      before = inPhase;
    }
    return cost;
  }

  /** Rearranges lines that all lie at one place. */
  private static void gather(Job job, int[] order, int from, int to) {
    String first = "";
    for (int start = from, end; start < to; start = end) {
      end = endOfPhase(job, order, start, to);
      Map<String, List<Integer>> lines = new LinkedHashMap<>();
      lines.put(first, new ArrayList<>());
      for (int at = start; at < end; at++) {
        lines.computeIfAbsent(job.location(order[at]), key -> new ArrayList<>()).add(order[at]);
      }
      Map<String, Long> shared = new HashMap<>();
      for (int at = end, next = endOfPhase(job, order, end, to); at < next; at++) {
        String location = job.location(order[at]);
        if (lines.containsKey(location) && (!location.equals(first) || lines.size() == 1)) {
          shared.put(location, job.locations().stopCost(job.code(order[at])));
        }
      }
      first =
          shared.entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .orElse("");
      if (!first.isEmpty()) {
        lines.put(first, lines.remove(first));
      }
      int at = start;
      for (List<Integer> ofLocation : lines.values()) {
        for (int line : ofLocation) {
          order[at++] = line;
        }
      }
    }
  }

  private static int endOfPhase(Job job, int[] order, int from, int limit) {
    int[] phases = job.request().priorities();
    int to = from;
    while (to < limit && (phases == null || phases[order[to]] == phases[order[from]])) {
      to++;
    }
    return to;
  }
}
