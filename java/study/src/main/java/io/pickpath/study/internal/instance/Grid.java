package io.pickpath.study.internal.instance;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.study.internal.storage.Geometry;
import io.pickpath.study.internal.storage.PolicyName;
import io.pickpath.study.internal.storage.PythonRandom;
import io.pickpath.study.internal.storage.RackSlot;
import io.pickpath.study.internal.storage.Racks;
import io.pickpath.study.internal.storage.StorageSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An experiment's parameters. Every combination of them is drawn once for each seed. */
public record Grid(
    List<Integer> blocks,
    List<Integer> aisles,
    List<Integer> rows,
    List<Integer> picks,
    List<PolicyName> policies,
    List<Long> seeds,
    Geometry geometry,
    StorageSettings storage) {
  public static final int MAX_LISTS = 100_000;
  private static final int MAX_LINES = 2_000_000;

  /** Drops repeated values, and refuses a grid that is empty or too large to hold. */
  public Grid {
    blocks = distinct("blocks", blocks);
    aisles = distinct("aisles", aisles);
    rows = distinct("rows", rows);
    picks = distinct("picks", picks);
    policies = distinct("policies", policies);
    seeds = distinct("seeds", seeds);
    double lines = 0;
    double listsOfEachLength =
        (double) blocks.size() * aisles.size() * rows.size() * policies.size() * seeds.size();
    for (int count : picks) {
      if (count < 1 || count > Limits.MAX_PICKS) {
        throw new InvalidInputException(
            "a list cannot have " + count + " picks; ask for 1 to " + Limits.MAX_PICKS);
      }
      lines += listsOfEachLength * count;
    }
    if (listsOfEachLength * picks.size() > MAX_LISTS || lines > MAX_LINES) {
      throw new InvalidInputException(
          "the grid has more than "
              + MAX_LISTS
              + " lists or "
              + MAX_LINES
              + " picks in all; split it into several runs");
    }
  }

  private static <T> List<T> distinct(String what, List<T> values) {
    if (values.isEmpty()) {
      throw new InvalidInputException("the grid has no " + what + "; give at least one value");
    }
    return values.stream().distinct().toList();
  }

  /** Draws all lists, layout by layout. */
  public List<GeneratedWarehouse> generate() {
    List<GeneratedWarehouse> sites = new ArrayList<>();
    for (int blockCount : blocks) {
      for (int aisleCount : aisles) {
        for (int rowCount : rows) {
          sites.add(generate(new Racks(blockCount, aisleCount, rowCount, geometry)));
        }
      }
    }
    return sites;
  }

  private GeneratedWarehouse generate(Racks racks) {
    Map<Instance, List<RackSlot>> lists = new LinkedHashMap<>();
    for (int count : picks) {
      for (PolicyName policy : policies) {
        Configuration configuration =
            new Configuration(
                racks.blocks(),
                racks.aisles(),
                racks.rows(),
                count,
                policy.name(),
                policy.capacities(storage, racks).orElse(null));
        for (long seed : seeds) {
          lists.put(Instance.generated(configuration, seed), draw(racks, policy, count, seed));
        }
      }
    }
    // A copy, so that the ranking of slots, which can be large, is not kept for every layout.
    return new GeneratedWarehouse(
        new Racks(racks.blocks(), racks.aisles(), racks.rows(), geometry), lists);
  }

  private List<RackSlot> draw(Racks racks, PolicyName policy, int count, long seed) {
    try {
      return policy.with(storage).stock(racks, new PythonRandom(seed)).pickList(count);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(policy + " storage at " + racks + ": " + e.getMessage(), e);
    }
  }

  /** The parameters by name, for the report and to tell one study from another. */
  public Map<String, String> describe() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("blocks", joined(blocks));
    parameters.put("aisles", joined(aisles));
    parameters.put("rows", joined(rows));
    parameters.put("picks", joined(picks));
    parameters.put("policies", joined(policies));
    parameters.put("seeds", Seeds.format(seeds));
    parameters.put("geometry", geometry.toString());
    parameters.putAll(storage.describe());
    return parameters;
  }

  private static String joined(List<?> values) {
    return String.join(", ", values.stream().map(Object::toString).toList());
  }
}
