package io.pickpath.study.internal.run;

import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.InstanceSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A study's results so far. The journal alone says what is done; the tables are written anew from
 * it at each start, so they never keep a torn or doubled row.
 */
final class Logbook {
  private final Journal journal;
  private final ResultTables tables;
  private final Map<Instance, Map<String, Outcome>> outcomes = new LinkedHashMap<>();

  Logbook(List<Instance> instances, Journal journal, ResultTables tables) throws IOException {
    this.journal = journal;
    this.tables = tables;
    instances.forEach(instance -> outcomes.put(instance, new LinkedHashMap<>()));
    journal.replay(instances, this::note);
    tables.flush();
  }

  /** Those of the solvers that have not answered this instance yet. */
  List<String> missing(Instance instance, List<String> solvers) {
    Map<String, Outcome> done = outcomesOf(instance);
    return solvers.stream().filter(solver -> !done.containsKey(solver)).toList();
  }

  /** The set's unfinished instances with their missing solvers, in batches of at most this size. */
  List<Map<Instance, List<String>>> missing(InstanceSet set, List<String> solvers, int batchSize) {
    List<Map<Instance, List<String>>> batches = new ArrayList<>();
    int count = 0;
    for (Instance instance : set.instances()) {
      List<String> missing = missing(instance, solvers);
      if (!missing.isEmpty()) {
        if (count++ % batchSize == 0) {
          batches.add(new LinkedHashMap<>());
        }
        batches.get(batches.size() - 1).put(instance, missing);
      }
    }
    return batches;
  }

  void add(List<ResultRow> rows) {
    for (ResultRow row : rows) {
      journal.append(row);
      note(row);
    }
    tables.flush();
  }

  List<Trial> trials() {
    return outcomes.entrySet().stream()
        .map(entry -> new Trial(entry.getKey(), entry.getValue()))
        .toList();
  }

  private void note(ResultRow row) {
    if (outcomesOf(row.instance()).putIfAbsent(row.solver(), row.outcome()) == null) {
      tables.add(row);
    }
  }

  private Map<String, Outcome> outcomesOf(Instance instance) {
    return outcomes.computeIfAbsent(instance, unused -> new LinkedHashMap<>());
  }
}
