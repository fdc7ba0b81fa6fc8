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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    List<StoreyPlan> storeys = StoreyPlan.of(root, layout);
    List<RuleCodes> rules = new ArrayList<>();
    boolean rulesGiveLevels = false;
    for (StoreyPlan storey : storeys) {
      for (JsonValue rule : storey.rules()) {
        rule.blame(
            () -> storey.enter(builder).rule(RuleReader.read(rule, Axes.of(storey.layout()))));
        rules.add(new RuleCodes(rule, (AisleLayout) storey.layout()));
        rulesGiveLevels |= RuleReader.hasField(rule, "level");
        if (storeys.size() == 1) {
          Flattening.warnOfRule(rule, options.problems());
        }
      }
    }
    String name = root.has("name") ? root.get("name").name() : "";
    String unit = root.has("unit") ? Messages.printable(root.get("unit").name()) : "";
    boolean levelsCount = layout.times().filter(times -> !times.levels().isEmpty()).isPresent();
    Set<String> levels =
        locations == null
            ? Set.of()
            : LocationsReader.read(locations, options, storeys, levelsCount, builder);
    boolean knowsLevels = !rulesGiveLevels && (locations != null || !rules.isEmpty());
    TimesReader.warnOfUnused(root, knowsLevels ? levels : null, options.problems());
    return new NamedWarehouse(builder.build(), name, unit, List.copyOf(rules));
  }

  /** Returns whether the layout has times, so that outputs show seconds beside lengths. */
  public boolean isTimed() {
    return warehouse.layout().times().isPresent();
  }

  /** Returns a length with the unit, if there is one. */
  public String length(double length) {
    return Decimals.format(length) + (unit.isEmpty() ? "" : " " + unit);
  }
}
