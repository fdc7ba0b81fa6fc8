package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the storage policies can be told.
 *
 * @param aisles the aisles of class A and B under within-aisle storage; null to go by the width
 * @param shares their shares of the racks under every other policy that knows classes
 * @param occupancy the share of slots in use under closest-open-location storage
 */
public record StorageSettings(
    ClassProbabilities probabilities,
    @Nullable Capacities aisles,
    Capacities shares,
    double occupancy) {
  public static final StorageSettings DEFAULT =
      new StorageSettings(ClassProbabilities.DEFAULT, null, Capacities.DEFAULT_SHARES, 0.8);

  /** Checks the occupancy. */
  public StorageSettings {
    if (!(occupancy > 0 && occupancy <= 1)) {
      throw new InvalidInputException(
          "the occupancy "
              + occupancy
              + " is no share of the slots; give a number above 0 and up to 1, such as 0.8");
    }
  }

  /** The settings by name. */
  public Map<String, String> describe() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("class probabilities", probabilities.toString());
    settings.put(
        "class aisles", aisles == null ? "by width" : (int) aisles.a() + ", " + (int) aisles.b());
    settings.put("class shares", shares.a() + ", " + shares.b());
    settings.put("occupancy", Double.toString(occupancy));
    return settings;
  }

  Capacities classAisles(int aisleCount) {
    return aisles != null ? aisles : Capacities.defaultAisles(aisleCount);
  }
}
