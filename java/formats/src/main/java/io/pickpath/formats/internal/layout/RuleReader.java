package io.pickpath.formats.internal.layout;

import io.pickpath.LocationRule;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Names;

/** Builds a location rule from its entry in a layout file. */
final class RuleReader {
  private RuleReader() {}

  static LocationRule read(JsonValue entry, Axes axes) {
    entry.allowKeys(
        "pattern",
        "bays",
        "bayPitch",
        "oddEvenFacing",
        "lastBay",
        "onlyAisles",
        "aisleAliases",
        "aisle",
        axes.along());
    JsonValue pattern = entry.get("pattern");
    LocationRule.Builder rule = pattern.blame(() -> LocationRule.builder(pattern.name()));
    for (JsonValue member : entry.members()) {
      if (entry.has(member.key())) {
        member.blame(() -> apply(member, axes, rule));
      }
    }
    return rule.build();
  }

  /** Returns whether the rule's pattern has a field whose name fits the regular expression. */
  static boolean hasField(JsonValue entry, String name) {
    return entry.get("pattern").name().matches("(?is).*\\{(" + name + ")[:?}].*");
  }

  private static LocationRule.Builder apply(
      JsonValue member, Axes axes, LocationRule.Builder rule) {
    return switch (member.key()) {
      case "bays" -> bays(member, axes, rule);
      case "bayPitch" -> rule.bayPitch(member.number());
      case "oddEvenFacing" -> rule.oddEvenFacing(member.bool());
      case "lastBay" -> rule.lastBay(member.wholeNumber(0, Integer.MAX_VALUE));
      case "onlyAisles" ->
          rule.onlyAisles(member.elements().stream().map(JsonValue::name).toList());
      case "aisleAliases" -> aliases(member, rule);
      case "aisle" -> rule.fixedAisle(member.name());
      case "x", "y" -> rule.fixedY(member.number());
      default -> rule;
    };
  }

  private static LocationRule.Builder bays(JsonValue bays, Axes axes, LocationRule.Builder rule) {
    for (JsonValue bay : bays.elements()) {
      int number = bay.allowKeys("bay", axes.along()).get("bay").wholeNumber(0, Integer.MAX_VALUE);
      bay.blame(() -> rule.bayAt(number, bay.get(axes.along()).number()));
    }
    return rule;
  }

  private static LocationRule.Builder aliases(JsonValue aliases, LocationRule.Builder rule) {
    for (JsonValue alias : aliases.members()) {
      alias.blame(() -> rule.aisleAlias(Names.clean(alias.key()), alias.name()));
    }
    return rule;
  }
}
