package io.pickpath.internal.codes;

import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import io.pickpath.internal.names.NearMatches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the place of a code among the listed locations, or else by the first rule that can. */
public final class Locations {
  private static final List<String> SEPARATORS = List.of("-", ".", "/", "_", " ");

  private final Floor floor;
  private final CodeIndex listed;

  /** Of the listed locations that have a level, where the times have levels. */
  private final CodeIndex stopCosts;

  private final RuleResolver[] rules;
  private final boolean rulesSpanStoreys;

  Locations(Floor floor, CodeIndex listed, CodeIndex stopCosts, List<RuleResolver> rules) {
    this.floor = floor;
    this.listed = listed;
    this.stopCosts = stopCosts;
    this.rulesSpanStoreys = rules.stream().map(RuleResolver::storey).distinct().count() > 1;
    this.rules = rules.toArray(new RuleResolver[0]);
  }

  public static Locations of(Located warehouse) {
    return warehouse.locations;
  }

  /** The floor on which the places lie. */
  public Floor floor() {
    return floor;
  }

  public CodeIndex listed() {
    return listed;
  }

  /** A copy to which locations can be added. */
  public ListedLocations edit() {
    return new ListedLocations(floor, listed.copy(), stopCosts.copy(), List.of(rules));
  }

  /**
   * What it costs to come to this location from another, beside the walk: the stop and its level.
   */
  public long stopCost(String code) {
    long cost = stopCosts.size() == 0 ? CodeIndex.ABSENT : stopCosts.find(code);
    if (cost != CodeIndex.ABSENT) {
      return cost;
    }
    String level = null;
    for (int i = 0; floor.timing().hasLevels() && level == null && i < rules.length; i++) {
      level = rules[i].level(Codes.fold(code));
    }
    return floor.timing().stopCost(level == null ? "" : level);
  }

  /** A text that is equal for two spellings of one location, and differs between locations. */
  public String identity(String code) {
    // Leading zeros tell listed codes apart, and mean nothing to a rule.
    return rules.length == 0 || listed.find(code) != CodeIndex.ABSENT
        ? Codes.fold(code)
        : Codes.plain(code);
  }

  /** The place, or {@link CodeIndex#ABSENT}. */
  public long find(String code) {
    long place = listed.find(code);
    return place != CodeIndex.ABSENT ? place : findByRule(code);
  }

  /** As {@link #find} for each code, but faster. */
  public long[] findAll(String[] codes) {
    long[] places = listed.findNearHome(codes);
    for (int i = 0; i < codes.length; i++) {
      if (places[i] == CodeIndex.ABSENT) {
        places[i] = find(codes[i]);
      }
    }
    return places;
  }

  public List<String> nearMatches(String code) {
    Set<String> matches = new LinkedHashSet<>(NearMatches.among(listed, code));
    if (rules.length > 0 && code.length() <= Limits.MAX_NAME_LENGTH) {
      String folded = Codes.fold(code);
      for (String variant : slipsOf(folded, objection(folded) == null)) {
        if (matches.size() < NearMatches.MOST && findByRule(variant) != CodeIndex.ABSENT) {
          matches.add(variant);
        }
      }
    }
    return List.copyOf(matches);
  }

  /** What to say after an unknown code, in brackets: why no rule covers it, and near matches. */
  public String hint(String code) {
    List<String> hints = new ArrayList<>();
    whyNoRuleCovers(code).ifPresent(hints::add);
    List<String> near = nearMatches(code);
    if (!near.isEmpty()) {
      hints.add(NearMatches.question(near));
    }
    return hints.isEmpty() ? "" : " (" + String.join("; ", hints) + ")";
  }

  /** For an unknown code; empty if there are no rules. */
  public Optional<String> whyNoRuleCovers(String code) {
    if (rules.length == 0) {
      return Optional.empty();
    }
    String objection = objection(Codes.fold(code));
    String misfit =
        rules.length == 1 ? "it does not fit the " + rules[0] : "it fits no location rule";
    return Optional.of(objection != null ? objection : misfit + " with an aisle of the layout");
  }

  private @Nullable String objection(String folded) {
    List<String> storeys = storeysCovering(folded);
    if (storeys.size() > 1) {
      return ("the location rules of the storeys '" + String.join("' and '", storeys))
          + "' each cover it; put the storey into their patterns, or list the location";
    }
    for (RuleResolver rule : rules) {
      String objection = rule.objection(folded);
      if (objection != null) {
        return objection;
      }
    }
    return null;
  }

  private long findByRule(String code) {
    long place = CodeIndex.ABSENT;
    if (rules.length > 0) {
      String folded = Codes.fold(code);
      for (int i = 0; i < rules.length && place == CodeIndex.ABSENT; i++) {
        place = rules[i].find(folded);
        if (place != CodeIndex.ABSENT && rulesSpanStoreys && isOnAnotherStorey(folded, i)) {
          return CodeIndex.ABSENT;
        }
      }
    }
    return place;
  }

  /** Whether a later rule puts the code on another storey, so that its place is in doubt. */
  private boolean isOnAnotherStorey(String folded, int rule) {
    for (int i = rule + 1; i < rules.length; i++) {
      if (!rules[i].storey().equals(rules[rule].storey())
          && rules[i].find(folded) != CodeIndex.ABSENT) {
        return true;
      }
    }
    return false;
  }

  private List<String> storeysCovering(String folded) {
    return Arrays.stream(rules)
        .filter(rule -> rule.find(folded) != CodeIndex.ABSENT)
        .map(RuleResolver::storey)
        .distinct()
        .toList();
  }

  /**
   * Spellings that a mistyped code may stand for. Its numbers are kept, since a rule would accept
   * nearly any other.
   */
  private static List<String> slipsOf(String code, boolean mayLackSeparator) {
    List<String> variants = new ArrayList<>();
    for (String separator : SEPARATORS) {
      variants.add(code.replaceAll("[^\\p{L}\\p{N}]+", separator));
    }
    for (int i = 0; i < code.length(); i++) {
      String before = code.substring(0, i);
      String after = code.substring(i + 1);
      int lookAlike = "O0I1".indexOf(code.charAt(i));
      if (lookAlike >= 0) {
        variants.add(before + "0O1I".charAt(lookAlike) + after);
      }
      if (!Codes.isDigit(code.charAt(i))) {
        variants.add(before + after);
      }
      if (mayLackSeparator) {
        variants.add(before + "-" + code.substring(i));
      }
    }
    variants.removeIf(code::equals);
    return variants;
  }
}
