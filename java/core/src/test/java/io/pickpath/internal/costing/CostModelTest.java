package io.pickpath.internal.costing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Engine;
import io.pickpath.RandomRequests;
import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CostModelTest {
  private static final int SETS = 8;
  private static final long LIST = 4500;
  private static final long LINE = 350;

  /** Sets of two picks on a random floor, with ends and priorities by chance. */
  private static final class Case {
    final Random random;
    final Floor floor;
    final long[] places;
    final double[] priorities = new double[2 * SETS];
    final long start;
    final long end;
    final CostModel model;

    Case(int seed) {
      random = new Random(seed * 7919L);
      Request request = RandomRequests.anyFloor(random, 5, 2 * SETS);
      floor = request.floor();
      places = request.places();
      long[] ends = {floor.depot(), floor.depot(), places[0], Request.ANYWHERE};
      start = ends[random.nextInt(ends.length)];
      end = ends[random.nextInt(ends.length)];
      Arrays.setAll(priorities, pick -> seed % 4 == 0 ? random.nextInt(3) : 0);
      List<PickSet> sets = new ArrayList<>();
      for (int pick = 0; pick < places.length; pick += 2) {
        sets.add(
            new PickSet(
                new long[] {places[pick], places[pick + 1]},
                new double[] {priorities[pick], priorities[pick + 1]},
                new Object[] {location(pick), location(pick + 1)},
                new long[] {stopCost(pick), stopCost(pick + 1)}));
      }
      Engine engine = seed % 2 == 0 ? Engine.JAVA : Engine.NATIVE;
      model =
          new Costing(floor, engine, LIST, LINE, Costing.AMPLE_SET_UP)
              .model(new PickSets(sets), start, end);
    }

    /** One place has a location for each priority, so that a stop is never made twice. */
    String location(int pick) {
      return places[pick] + "/" + priorities[pick];
    }

    long stopCost(int pick) {
      return 600 + 1000 * (long) priorities[pick];
    }

    int[] someSets() {
      return random.ints(random.nextInt(1, 4), 0, SETS).distinct().toArray();
    }

    long bruteForce(int[] sets) {
      int[] picks = IntStream.of(sets).flatMap(set -> IntStream.of(2 * set, 2 * set + 1)).toArray();
      return LIST + LINE * picks.length + least(picks, -1, 0);
    }

    private long least(int[] picks, int last, int done) {
      long from = last < 0 ? start : places[last];
      long least = done == (1 << picks.length) - 1 ? distance(from, end) : Floor.UNREACHABLE;
      for (int at = 0; at < picks.length; at++) {
        int pick = picks[at];
        if ((done >> at & 1) == 0 && (last < 0 || priorities[last] <= priorities[pick])) {
          boolean stays = last >= 0 && location(last).equals(location(pick));
          long step = distance(from, places[pick]) + (stays ? 0 : stopCost(pick));
          least = Math.min(least, step + least(picks, pick, done | 1 << at));
        }
      }
      return least;
    }

    private long distance(long from, long to) {
      return from == Request.ANYWHERE || to == Request.ANYWHERE ? 0 : floor.distance(from, to);
    }
  }

  @Test
  void exactCostsAreThoseOfBruteForceAndEstimatesAreOfRealWalks() {
    long exactSum = 0;
    long estimatedSum = 0;
    for (int seed = 0; seed < 120; seed++) {
      Case test = new Case(seed);
      int[] repeated = test.someSets();
      List<int[]> sets = List.of(repeated, test.someSets(), test.someSets());
      Walks exact = Walks.of(sets);
      Walks estimated = Walks.of(sets);
      CostEvaluator evaluator = test.model.exactEvaluator(Budget.unlimited());
      evaluator.evaluate(Walks.of(List.of(repeated)));
      evaluator.evaluate(exact);
      test.model.evaluator(2, 0).evaluate(estimated);
      for (int walk = 0; walk < sets.size(); walk++) {
        assertEquals(test.bruteForce(sets.get(walk)), exact.cost(walk), "seed " + seed);
        assertTrue(exact.isExact(walk), "seed " + seed);
        assertTrue(estimated.cost(walk) >= exact.cost(walk), "seed " + seed);
        assertFalse(estimated.isExact(walk));
        exactSum += exact.cost(walk);
        estimatedSum += estimated.cost(walk);
      }
    }
    assertTrue(estimatedSum < 1.03 * exactSum, estimatedSum + " against " + exactSum);
  }

  @Test
  void aTourTellsWhatEachSetChanges() {
    for (int seed = 0; seed < 120; seed++) {
      Case test = new Case(seed);
      InsertionTour tour = test.model.newTour();
      long empty = tour.cost();
      long cost = empty + tour.add(0) + tour.add(1) + tour.add(2) - tour.remove(1);
      assertEquals(cost, tour.cost());
      assertTrue(cost >= test.bruteForce(new int[] {0, 2}), "seed " + seed);

      tour.improve();
      long least = test.bruteForce(new int[] {0, 2});
      assertTrue(least <= tour.cost() && tour.cost() <= cost, "seed " + seed);
      assertTrue(least == tour.cost() || !test.floor.isSymmetric(), "seed " + seed);
      DetourTable table = test.model.newDetourTable();
      table.fill(tour);
      for (int set = 0; set < SETS; set++) {
        assertEquals(tour.costOfAdding(set), table.costOfAdding(set), "seed " + seed);
      }
      assertEquals(2 * LINE, tour.costOfAdding(0), "its stops are made already");
      assertEquals(tour.cost() - empty, tour.remove(0) + tour.remove(2));
    }
  }

  @Test
  void zonesThatComeInTurnsHaveTheFloorsDistances() {
    for (int seed = 0; seed < 20; seed++) {
      Request request = RandomRequests.anyFloor(new Random(seed * 7919L), 6, 40);
      long[] places = request.places();
      Zones zones = Zones.affordable(request.floor(), 0);
      for (int known = 10; known <= places.length; known += 10) {
        int[] located = zones.locate(Arrays.copyOf(places, known));
        zones.measure();
        for (int from = 0; from < known; from++) {
          for (int to = 0; to < known; to++) {
            long distance = request.floor().distance(places[from], places[to]);
            assertEquals(distance, zones.ticks(zones.from(located[from])[located[to]]));
            assertEquals(distance, zones.ticks(zones.to(located[to])[located[from]]));
          }
        }
      }
    }
  }

  @Test
  void farMorePlacesThanZonesAreStillEstimated() {
    for (int seed = 0; seed < 12; seed++) {
      Request request = RandomRequests.anyFloor(new Random(seed * 7919L), 20, 1500);
      PickSets sets = new PickSets(Arrays.stream(request.places()).mapToObj(PickSet::at).toList());
      CostModel model =
          new Costing(request.floor(), Engine.NATIVE, 0, 0, 0)
              .model(sets, request.start(), request.end());
      InsertionTour tour = model.newTour();
      double estimated = 0;
      double real = 0;
      for (int set = 0; set < sets.count(); set += 10) {
        estimated += tour.costOfAdding(set);
        real += Request.tour(request.floor(), new long[] {sets.places[set]}).length(new int[1]);
      }
      assertEquals(real, estimated, 0.15 * real, "seed " + seed);
    }
  }
}
