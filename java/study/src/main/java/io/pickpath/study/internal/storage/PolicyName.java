package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The storage policies by name; the first three are spelt as in the thesis. */
public enum PolicyName {
  RANDOM,
  ABC,
  ABCACROSS,
  NEAREST_SUBAISLE,
  NEAREST_LOCATION,
  FULL_TURNOVER,
  DEDICATED,
  CLOSEST_OPEN_LOCATION;

  /** Finds a policy whatever the letter case, with hyphens or underscores. */
  public static PolicyName parse(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT).replace('-', '_');
    return switch (name) {
      case "WITHIN_AISLE" -> ABC;
      case "ACROSS_AISLE" -> ABCACROSS;
      default ->
          Arrays.stream(values())
              .filter(policy -> policy.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "there is no storage policy '"
                              + text
                              + "'; choose from "
                              + Arrays.toString(values())));
    };
  }

  /** The policy of this name. */
  public StoragePolicy with(StorageSettings settings) {
    return switch (this) {
      case RANDOM -> new RandomStorage();
      case ABC ->
          new ClassBasedStorage(
              Zoning::withinAisle, settings::classAisles, settings.probabilities());
      case ABCACROSS -> byShares(Zoning::acrossAisle, settings);
      case NEAREST_SUBAISLE -> byShares(Zoning::nearestSubaisle, settings);
      case NEAREST_LOCATION -> byShares(Zoning::nearestLocation, settings);
      case FULL_TURNOVER -> new FullTurnoverStorage(demand(settings));
      case DEDICATED -> new DedicatedStorage(demand(settings));
      case CLOSEST_OPEN_LOCATION -> new ClosestOpenStorage(settings.occupancy());
    };
  }

  /** The capacities that this policy goes by in these racks; empty if it knows no classes. */
  public Optional<Capacities> capacities(StorageSettings settings, Racks racks) {
    return switch (this) {
      case RANDOM, CLOSEST_OPEN_LOCATION -> Optional.empty();
      case ABC -> Optional.of(settings.classAisles(racks.aisles()));
      default -> Optional.of(settings.shares());
    };
  }

  private static StoragePolicy byShares(Function<Racks, Zoning> zoning, StorageSettings settings) {
    return new ClassBasedStorage(zoning, settings.shares()::inUnits, settings.probabilities());
  }

  private static DemandCurve demand(StorageSettings settings) {
    return new DemandCurve(settings.probabilities(), settings.shares());
  }
}
