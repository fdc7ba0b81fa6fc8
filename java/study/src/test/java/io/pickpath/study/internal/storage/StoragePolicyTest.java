package io.pickpath.study.internal.storage;

import static java.util.Comparator.comparingInt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoragePolicyTest {
  private static final int DRAWS = 100_000;
  private static final long SEED = 1;
  private static final double[] USUAL = {0.6, 0.3, 0.1};

  private final Racks racks = new Racks(2, 10, 15, Geometry.THESIS);
  private final List<RackSlot> nearestFirst = allSlots();

  @Test
  void randomStorageIsUniform() {
    assertDistribution(counts(PolicyName.RANDOM), slot -> 1.0 / 600);
  }

  @Test
  void withinAisleGivesWholeAislesToEachClass() {
    assertClasses(counts(PolicyName.ABC), USUAL, slot -> zone(slot.aisle(), 1, 4));
  }

  @Test
  void acrossAisleGivesTheFrontOfEveryAisleToClassA() {
    assertClasses(counts(PolicyName.ABCACROSS), USUAL, slot -> zone(depth(slot), 3, 9));
  }

  @Test
  void nearestSubaisleRanksSubaislesByTheirCentres() {
    // Half the sub-aisles: the front block's ten but the last two, and the back block's first two.
    StorageSettings settings = settings(ClassProbabilities.DEFAULT, null, new Capacities(0.1, 0.4));
    assertClasses(
        counts(PolicyName.NEAREST_SUBAISLE, settings, SEED),
        USUAL,
        slot -> zone(2 * slot.aisle() + 15 * slot.block(), 4, 17));
  }

  @Test
  void nearestLocationRanksSingleSlots() {
    assertClasses(
        counts(PolicyName.NEAREST_LOCATION),
        USUAL,
        slot -> zone(nearestFirst.indexOf(slot), 60, 180));
  }

  @Test
  void probabilitiesAndCapacitiesCanBeChanged() {
    ClassProbabilities probabilities = ClassProbabilities.of(List.of(80.0, 15.0, 5.0));
    StorageSettings settings =
        settings(probabilities, Capacities.ofAisles(2, 5), Capacities.DEFAULT_SHARES);
    assertClasses(
        counts(PolicyName.ABC, settings, SEED),
        new double[] {0.8, 0.15, 0.05},
        slot -> zone(slot.aisle(), 2, 7));
  }

  @Test
  void fullTurnoverPutsTheDemandCurveInOrderOfDistance() {
    Map<RackSlot, Integer> counts = counts(PolicyName.FULL_TURNOVER);
    assertEquals(0.6, share(counts, nearestFirst.subList(0, 60)), 0.01);
    assertEquals(0.9, share(counts, nearestFirst.subList(0, 180)), 0.01);
    assertDistribution(
        counts,
        slot -> demand(nearestFirst.indexOf(slot) + 1) - demand(nearestFirst.indexOf(slot)));
  }

  private static double demand(int products) {
    double exponent = products <= 180 ? Math.log(1.5) / Math.log(3) : Math.log(0.9) / Math.log(0.3);
    return 0.9 * Math.pow(products / 180.0, exponent);
  }

  @Test
  void dedicatedStorageKeepsItsBusySlotsScatteredAndFixed() {
    Map<RackSlot, Integer> counts = counts(PolicyName.DEDICATED);
    List<RackSlot> busiest = new ArrayList<>(nearestFirst);
    busiest.sort(comparingInt(slot -> -counts.getOrDefault(slot, 0)));
    Map<RackSlot, Integer> otherSeed =
        counts(PolicyName.DEDICATED, StorageSettings.DEFAULT, SEED + 1);

    assertNotEquals(counts, otherSeed);
    assertEquals(0.6, share(otherSeed, busiest.subList(0, 60)), 0.01);
    assertEquals(0.9, share(otherSeed, busiest.subList(0, 180)), 0.01);
    double meanRank = busiest.stream().limit(180).mapToInt(nearestFirst::indexOf).sum() / 180.0;
    assertEquals(300, meanRank, 40);
  }

  @Test
  void closestOpenLocationFillsTheNearSlotsEvenlyAndLeavesTheFarOnesEmpty() {
    StorageSettings half =
        new StorageSettings(ClassProbabilities.DEFAULT, null, Capacities.DEFAULT_SHARES, 0.5);
    Map<RackSlot, Integer> counts = counts(PolicyName.CLOSEST_OPEN_LOCATION, half, SEED);

    assertDistribution(counts, slot -> counts.containsKey(slot) ? 1.0 / counts.size() : 0);
    assertEquals(300, counts.size(), 60);
    assertTrue(nearestFirst.stream().limit(200).filter(counts::containsKey).count() > 190);
    assertEquals(0, share(counts, nearestFirst.subList(380, 600)));
  }

  @ParameterizedTest
  @EnumSource(PolicyName.class)
  void aListCanTakeEverySlotOnceButNoMore(PolicyName policy) {
    StorageSettings full =
        new StorageSettings(ClassProbabilities.DEFAULT, null, Capacities.DEFAULT_SHARES, 1);
    FilledRacks stock = policy.with(full).stock(racks, new PythonRandom(SEED));

    assertEquals(Set.copyOf(nearestFirst), Set.copyOf(stock.pickList(600)));
    assertRefused("601 picks do not fit the 600 slots", () -> stock.pickList(601));
  }

  @Test
  void slotsOfAClassWithoutDemandDoNotCount() {
    StorageSettings onlyA =
        settings(new ClassProbabilities(1, 0, 0), null, Capacities.DEFAULT_SHARES);
    FilledRacks stock = PolicyName.ABC.with(onlyA).stock(racks, new PythonRandom(SEED));
    assertRefused("the 60 slots", () -> stock.pickList(61));
  }

  @Test
  void impossibleSettingsAreRefused() {
    Racks narrow = new Racks(1, 2, 10, Geometry.THESIS);
    StoragePolicy withinAisle = PolicyName.ABC.with(StorageSettings.DEFAULT);
    StorageSettings slowA =
        settings(new ClassProbabilities(0.1, 0.3, 0.6), null, Capacities.DEFAULT_SHARES);

    assertRefused("class C has no room", () -> withinAisle.stock(narrow, new PythonRandom(0)));
    assertRefused("no falling demand curve", () -> PolicyName.FULL_TURNOVER.with(slowA));
    assertRefused("three shares", () -> ClassProbabilities.of(List.of(60.0, 30.0, 20.0)));
    assertRefused("three shares", () -> ClassProbabilities.of(List.of(Double.NaN, 0.5, 0.5)));
    assertRefused("at most 1", () -> Capacities.ofShares(10, 20));
    assertRefused("0 aisles", () -> new Racks(1, 0, 1, Geometry.THESIS));
    assertRefused("slots", () -> new Racks(2, 2, Integer.MAX_VALUE, Geometry.THESIS));
    assertRefused("RANDOM", () -> PolicyName.parse("chaotic"));
  }

  private static void assertRefused(String message, Executable call) {
    String said = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(said.contains(message), said);
  }

  private static StorageSettings settings(
      ClassProbabilities probabilities, Capacities aisles, Capacities shares) {
    return new StorageSettings(probabilities, aisles, shares, 0.8);
  }

  private static int depth(RackSlot slot) {
    return 15 * slot.block() + slot.row() - 1;
  }

  private static int zone(int value, int startOfB, int startOfC) {
    return value < startOfB ? 0 : value < startOfC ? 1 : 2;
  }

  private static List<RackSlot> allSlots() {
    List<RackSlot> slots = new ArrayList<>();
    for (int aisle = 0; aisle < 10; aisle++) {
      for (int depth = 0; depth < 30; depth++) {
        slots.add(new RackSlot(depth / 15, aisle, depth % 15 + 1, 0));
        slots.add(new RackSlot(depth / 15, aisle, depth % 15 + 1, 1));
      }
    }
    slots.sort(comparingInt(slot -> 2 * slot.aisle() + depth(slot)));
    return slots;
  }

  private Map<RackSlot, Integer> counts(PolicyName policy) {
    return counts(policy, StorageSettings.DEFAULT, SEED);
  }

  private Map<RackSlot, Integer> counts(PolicyName policy, StorageSettings settings, long seed) {
    FilledRacks stock = policy.with(settings).stock(racks, new PythonRandom(seed));
    Map<RackSlot, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      counts.merge(stock.nextPick().get(), 1, Integer::sum);
    }
    return counts;
  }

  private static double share(Map<RackSlot, Integer> counts, List<RackSlot> slots) {
    return slots.stream().mapToDouble(slot -> counts.getOrDefault(slot, 0)).sum() / DRAWS;
  }

  private void assertClasses(
      Map<RackSlot, Integer> counts, double[] shares, ToIntFunction<RackSlot> zone) {
    int[] sizes = new int[shares.length];
    nearestFirst.forEach(slot -> sizes[zone.applyAsInt(slot)]++);
    assertDistribution(
        counts, slot -> shares[zone.applyAsInt(slot)] / sizes[zone.applyAsInt(slot)]);
  }

  /** Pearson's chi-squared over single slots, to within four standard deviations. */
  private void assertDistribution(
      Map<RackSlot, Integer> counts, ToDoubleFunction<RackSlot> probability) {
    double chiSquared = 0;
    int cells = 0;
    for (RackSlot slot : nearestFirst) {
      double expected = DRAWS * probability.applyAsDouble(slot);
      if (expected > 0) {
        chiSquared += Math.pow(counts.getOrDefault(slot, 0) - expected, 2) / expected;
        cells++;
      }
    }
    assertEquals(1, share(counts, nearestFirst), "picks fell outside the racks");
    assertEquals(cells, chiSquared, 4 * Math.sqrt(2.0 * cells), "chi-squared, seed " + SEED);
  }
}
