package io.pickpath.study.internal.run;

import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.study.internal.instance.Configuration;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.run.Outcome.Refused;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes results.csv in the thesis's columns, and details.csv with what those have no room for. */
final class ResultTables {
  private static final String RESULTS_HEADER =
      "seed,cross_aisles,aisle,rows,orders,policy,a_capacity,b_capacity,algorithm,route,distance,"
          + "runtime";
  private static final String DETAILS_HEADER =
      "list,picks,algorithm,distance,optimal,lower_bound,prescribed_distance,distance_as_given,"
          + "refused";

  private final CsvOutput results;
  private final CsvOutput details;
  private final List<String> asked;

  ResultTables(Writer results, Writer details, List<String> asked) {
    this.results = new CsvOutput(results).row(RESULTS_HEADER.split(",", -1));
    this.details = new CsvOutput(details).row(DETAILS_HEADER.split(",", -1));
    this.asked = asked;
  }

  void add(ResultRow row) {
    String list = row.instance().name();
    String picks = String.valueOf(row.instance().picks());
    if (row.outcome() instanceof Refused refused) {
      details.row(list, picks, row.solver(), "", "", "", "", "", refused.reason());
    } else if (row.outcome() instanceof Solved solved) {
      String distance = length(solved.distance());
      details.row(
          list,
          picks,
          row.solver(),
          distance,
          String.valueOf(solved.optimal()),
          length(solved.lowerBound()),
          length(solved.prescribed()),
          length(solved.asGiven()),
          "");
      if (asked.contains(row.solver())) {
        List<String> cells = parameters(row.instance());
        cells.addAll(List.of(row.solver(), row.route(), distance, String.valueOf(solved.nanos())));
        results.row(cells);
      }
    }
  }

  void flush() {
    results.flush();
    details.flush();
  }

  /** A list that was not generated has its name for a seed, and no parameter but its picks. */
  private static List<String> parameters(Instance instance) {
    Configuration drawn = instance.configuration();
    if (drawn == null) {
      return new ArrayList<>(
          List.of(instance.name(), "", "", "", String.valueOf(instance.picks()), "", "", ""));
    }
    List<String> cells = new ArrayList<>(List.of(String.valueOf(instance.seed())));
    for (int count : new int[] {drawn.blocks(), drawn.aisles(), drawn.rows(), drawn.picks()}) {
      cells.add(String.valueOf(count));
    }
    cells.add(drawn.policy());
    cells.addAll(drawn.capacities() == null ? List.of("", "") : drawn.capacityTexts());
    return cells;
  }

  private static String length(@Nullable Double length) {
    return length == null ? "" : Decimals.format(length);
  }
}
