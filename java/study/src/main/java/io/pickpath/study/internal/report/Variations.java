package io.pickpath.study.internal.report;

import io.pickpath.study.internal.instance.Configuration;
import io.pickpath.study.internal.instance.Preset;
import io.pickpath.study.internal.run.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The thesis's way to read a grid: from a base configuration, vary one parameter at a time. */
final class Variations {
  enum Parameter {
    BLOCKS("Blocks", Configuration::blocks),
    AISLES("Aisles", Configuration::aisles),
    ROWS("Rows", Configuration::rows),
    PICKS("Picks", Configuration::picks),
    POLICY("Storage policy", Configuration::policy);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
    private final Function<Configuration, Object> value;

    Parameter(String title, Function<Configuration, Object> value) {
      this.title = title;
      this.value = value;
    }

    String label(Configuration configuration) {
      return this == POLICY ? configuration.policyLabel() : value.apply(configuration).toString();
    }

    private boolean differs(Configuration one, Configuration other) {
      return !value.apply(one).equals(value.apply(other));
    }
  }

  /** The configurations that differ from the base in this parameter only, the base among them. */
  record Variation(Parameter parameter, List<Configuration> configurations) {
    List<String> labels() {
      return configurations.stream().map(parameter::label).toList();
    }
  }

  private static final Comparator<Configuration> BY_SIZE =
      Comparator.comparingInt(Configuration::blocks)
          .thenComparingInt(Configuration::aisles)
          .thenComparingInt(Configuration::rows)
          .thenComparingInt(Configuration::picks);

  private final Map<Configuration, List<Trial>> trials = new LinkedHashMap<>();
  private final List<Trial> notGenerated = new ArrayList<>();

  Variations(List<Trial> all) {
    for (Trial trial : all) {
      Configuration configuration = trial.instance().configuration();
      if (configuration == null) {
        notGenerated.add(trial);
      } else {
        trials.computeIfAbsent(configuration, key -> new ArrayList<>()).add(trial);
      }
    }
  }

  boolean hasGrid() {
    return !trials.isEmpty();
  }

  List<Trial> trialsOf(Configuration configuration) {
    return trials.getOrDefault(configuration, List.of());
  }

  List<Trial> notGenerated() {
    return notGenerated;
  }

  /** The trials of each configuration; a list that was not generated counts as one of its own. */
  List<List<Trial>> byConfiguration() {
    List<List<Trial>> groups = new ArrayList<>(trials.values());
    notGenerated.forEach(trial -> groups.add(List.of(trial)));
    return groups;
  }

  /** The thesis's base if the grid has it, else the smallest that is most like it. */
  Configuration base() {
    return trials.keySet().stream()
        .min(
            Comparator.comparingInt((Configuration one) -> differences(one, Preset.BASE).size())
                .thenComparing(BY_SIZE))
        .orElseThrow();
  }

  /** One variation for each parameter that takes several values. */
  List<Variation> aroundBase() {
    Configuration base = base();
    List<Variation> variations = new ArrayList<>();
    for (Parameter parameter : Parameter.values()) {
      List<Configuration> varied =
          trials.keySet().stream()
              .filter(one -> one.equals(base) || variedIn(one, base).equals(List.of(parameter)))
              .sorted(BY_SIZE)
              .toList();
      if (varied.size() > 1) {
        variations.add(new Variation(parameter, varied));
      }
    }
    return variations;
  }

  /** Capacities follow the width, so they count as a change of policy only on their own. */
  private static List<Parameter> variedIn(Configuration one, Configuration base) {
    List<Parameter> differences = differences(one, base);
    return differences.isEmpty() ? List.of(Parameter.POLICY) : differences;
  }

  private static List<Parameter> differences(Configuration one, Configuration other) {
    return Arrays.stream(Parameter.values()).filter(each -> each.differs(one, other)).toList();
  }
}
