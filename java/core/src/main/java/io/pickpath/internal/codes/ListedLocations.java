package io.pickpath.internal.codes;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.List;

/** The locations and rules of a warehouse while it is being built. For one thread. */
public final class ListedLocations {
  private final Floor floor;
  private final CodeIndex places;
  private final CodeIndex stopCosts;
  private final List<RuleResolver> rules;

  public ListedLocations(Floor floor) {
    this(floor, new CodeIndex(), new CodeIndex(), List.of());
  }

  ListedLocations(Floor floor, CodeIndex places, CodeIndex stopCosts, List<RuleResolver> rules) {
    this.floor = floor;
    this.places = places;
    this.stopCosts = stopCosts;
    this.rules = new ArrayList<>(rules);
  }

  /** How messages name a location; refuses a code that is empty or too long. */
  public static String label(String code) {
    return "location '" + Limits.requireName(code, "location code") + "'";
  }

  public void add(String code, long place) {
    if (places.findExactly(code) == CodeIndex.ABSENT) {
      Limits.requireAtMost(
          places.size() + 1L, Limits.MAX_LOCATIONS, "locations", "use a location rule");
    }
    long earlier = places.putIfAbsent(code, place);
    if (earlier != CodeIndex.ABSENT && earlier != place) {
      throw new InvalidInputException(
          (label(code) + " is given twice, at " + floor.position(earlier))
              + (" and at " + floor.position(place) + "; keep one of them"));
    }
  }

  public void add(RuleResolver rule) {
    Limits.requireAtMost(
        rules.size() + 1L, Limits.MAX_RULES, "location rules", "list the locations");
    rules.add(rule);
  }

  /** Keeps only what the level costs, and nothing where the times have no levels. */
  public void setLevel(String code, String level) {
    requireListed(code, "has a level but no place; add the location first");
    long cost = floor.timing().stopCost(level);
    long earlier = floor.timing().hasLevels() ? stopCosts.putIfAbsent(code, cost) : cost;
    if (earlier != CodeIndex.ABSENT && earlier != cost) {
      throw new InvalidInputException(
          (label(code) + " is given twice, on level " + Limits.quote(level))
              + " and on one that takes another time; keep one of them");
    }
  }

  public void remove(String code) {
    requireListed(code, "cannot be removed, as it is not listed; give its code exactly as listed");
    places.remove(code);
    stopCosts.remove(code);
  }

  public Locations build() {
    return new Locations(floor, places.copy(), stopCosts.copy(), rules);
  }

  private void requireListed(String code, String otherwise) {
    String label = label(code);
    if (places.findExactly(code) == CodeIndex.ABSENT) {
      throw new InvalidInputException(label + " " + otherwise);
    }
  }
}
