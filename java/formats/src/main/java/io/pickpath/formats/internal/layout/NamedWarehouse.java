package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.Layout;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.json.JsonFiles;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse with what its layout file says for display.
 *
 * @param name may be empty
 * @param unit of lengths; may be empty
 * @param rules the location rules
 */
public record NamedWarehouse(Warehouse warehouse, String name, String unit, List<RuleCodes> rules) {
  public static NamedWarehouse unnamed(Warehouse warehouse) {
    return new NamedWarehouse(warehouse, "", "", List.of());
  }

  public int ruleCount() {
    return rules.size();
  }

  public static NamedWarehouse read(
      Source layoutFile, @Nullable Source locations, TableOptions options) {
    JsonValue root = JsonFiles.read(layoutFile, options.problems());
    Layout layout = LayoutReader.read(root);
    Warehouse.Builder builder = Warehouse.builder(layout);
    List<JsonValue> rules =
        root.has("locationRules") ? root.get("locationRules").elements() : List.of();
    for (JsonValue rule : rules) {
      rule.blame(() -> builder.rule(RuleReader.read(rule, Axes.of(layout))));
    }
    String name = root.has("name") ? root.get("name").name() : "";
    String unit = root.has("unit") ? Messages.printable(root.get("unit").name()) : "";
    boolean attaches =
        root.has("attach") && root.get("attach").oneOf("aisles", "nearest").equals("aisles");
    if (locations != null) {
      LocationsReader.read(locations, options, layout, attaches, builder);
    }
    return new NamedWarehouse(
        builder.build(),
        name,
        unit,
        rules.stream().map(rule -> new RuleCodes(rule, (AisleLayout) layout)).toList());
  }

  /** Returns a length with the unit, if there is one. */
  public String length(double length) {
    return Decimals.format(length) + (unit.isEmpty() ? "" : " " + unit);
  }
}
