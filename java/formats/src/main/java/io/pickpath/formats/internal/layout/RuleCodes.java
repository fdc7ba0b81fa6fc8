package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists the bays that a location rule covers, for pictures. It spells a code for each aisle and
 * each bay that could fit, and asks the warehouse, so a picture shows just what a route would use.
 */
public final class RuleCodes {
  private static final Pattern FIELD = Pattern.compile("\\{([A-Za-z]+)(?::(\\d+))?\\??\\}");
  private static final int MOST_TRIES = 1_000_000;

  private final JsonValue rule;
  private final AisleLayout floor;
  private final String storey;

  /** The rule's entry must have been read without an error. */
  RuleCodes(JsonValue rule, AisleLayout floor) {
    this.rule = rule;
    this.floor = floor;
    this.storey = floor.depot().storey();
  }

  /**
   * Adds the position of each bay's code, in which other fields stand as * or as a ? for each
   * character. Returns false if there were too many bays to add them all.
   */
  public boolean addTo(Map<String, Point> positions, Warehouse warehouse) {
    String pattern = rule.get("pattern").name();
    List<Integer> bays = bays();
    int tries = 0;
    for (String aisle : rule.has("aisle") ? List.of("") : aisles()) {
      for (int bay : bays) {
        if (++tries > MOST_TRIES) {
          return false;
        }
        String sample = spell(pattern, aisle, bay, "1", "1");
        if (warehouse.contains(sample)) {
          positions.putIfAbsent(spell(pattern, aisle, bay, "*", "?"), warehouse.position(sample));
        }
      }
    }
    return true;
  }

  /**
   * Returns a warning if the warehouse knows no code of this rule, as when two storeys share it.
   */
  public Optional<String> whyUnused(Warehouse warehouse) {
    Map<String, Point> known = new HashMap<>();
    if (!addTo(known, warehouse)
        || known.values().stream().anyMatch(at -> at.storey().equals(storey))) {
      return Optional.empty();
    }
    String pattern = rule.get("pattern").name();
    String sample =
        spell(pattern, aisles().get(0), bays().stream().findFirst().orElse(1), "1", "1");
    return warehouse
        .whyNoRuleCovers(sample)
        .map(
            why ->
                rule.error(
                        "this rule places no code, such as " + Messages.quote(sample) + ": " + why)
                    .getMessage());
  }

  /** An aisle that has aliases goes by those. */
  private List<String> aisles() {
    List<String> names = new ArrayList<>();
    floor.aisles().forEach(aisle -> names.add(aisle.name()));
    if (rule.has("aisleAliases")) {
      List<JsonValue> aliases = rule.get("aisleAliases").members();
      aliases.forEach(alias -> names.remove(alias.name()));
      aliases.forEach(alias -> names.add(Names.clean(alias.key())));
    }
    return names;
  }

  /** From each bay that the rule places, as many as the floor's length could hold on two sides. */
  private List<Integer> bays() {
    if (!rule.has("bays")) {
      return List.of(0);
    }
    List<CrossAisle> cross = floor.crossAisles();
    double length = cross.get(cross.size() - 1).y() - cross.get(0).y();
    double room = 2 * length / Math.abs(rule.get("bayPitch").number()) + 2;
    double last = rule.has("lastBay") ? rule.get("lastBay").number() : Integer.MAX_VALUE;
    TreeSet<Integer> bays = new TreeSet<>();
    for (JsonValue placed : rule.get("bays").elements()) {
      long first = (long) placed.get("bay").number();
      for (long bay = first;
          bay <= Math.min(last, first + room) && bays.size() <= MOST_TRIES;
          bay++) {
        bays.add((int) bay);
      }
    }
    return new ArrayList<>(bays);
  }

  private String spell(String pattern, String aisle, int bay, String any, String one) {
    StringBuilder code = new StringBuilder();
    int end = 0;
    for (Matcher field = FIELD.matcher(pattern); field.find(); end = field.end()) {
      int width = field.group(2) == null ? 0 : Integer.parseInt(field.group(2));
      code.append(pattern, end, field.start());
      code.append(
          switch (field.group(1).toLowerCase(Locale.ROOT)) {
            case "aisle" -> padded(aisle, width);
            case "storey" -> storey.isEmpty() ? any : storey;
            case "bay" -> padded(String.valueOf(bay), width);
            default -> width == 0 ? any : one.repeat(width);
          });
    }
    return code.append(pattern, end, pattern.length()).toString();
  }

  private static String padded(String text, int width) {
    return "0".repeat(Math.max(0, width - text.length())) + text;
  }
}
