package io.pickpath.study.internal.instance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a study runs on: at least one instance, and no empty set.
 *
 * @param parameters what tells it from any other subject, by name
 */
public record Subject(Map<String, String> parameters, List<InstanceSet> sets) {
  /** The lists that a grid generates. */
  public static Subject of(Grid grid) {
    List<InstanceSet> sets =
        grid.generate().stream().<InstanceSet>map(GeneratedWarehouse::toLists).toList();
    return new Subject(grid.describe(), sets);
  }

  /** A site's own lists. */
  public static Subject of(WarehouseLists site) {
    Map<String, String> parameters = new LinkedHashMap<>();
    long lines = 0;
    long unknown = 0;
    for (Instance instance : site.instances()) {
      List<String> codes = site.list(instance).codes();
      lines += codes.size();
      unknown += codes.stream().filter(code -> !site.warehouse().contains(code)).count();
    }
    parameters.put("lists", String.valueOf(site.lists().size()));
    parameters.put("lines", String.valueOf(lines));
    parameters.put("lines at unknown locations, not walked to", String.valueOf(unknown));
    parameters.put("input fingerprint", new Fingerprint().add(site).finish());
    return new Subject(parameters, List.of(site));
  }

  /** All instances, set by set. */
  public List<Instance> instances() {
    return sets.stream().flatMap(set -> set.instances().stream()).toList();
  }
}
