package io.pickpath.study.internal.run;

import io.pickpath.InvalidInputException;
import io.pickpath.Solvers;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.spi.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The solvers of a study.
 *
 * @param unavailable the solvers that cannot run here, asked for or not, with the reason
 */
public record Lineup(List<String> asked, Map<String, String> unavailable) {
  /** Runs on every instance, asked for or not, because deviations need its proof. */
  public static final String REFERENCE = "auto";

  public static final List<String> MATRIX_SOLVERS =
      List.of(
          REFERENCE, "branch-and-bound", "nearest-neighbour", "two-opt", "lk-java", "lk-native");
  public static final List<String> WALKING_POLICIES =
      List.of("s-shape", "return", "midpoint", "largest-gap", "combined");
  public static final List<String> FOR_A_SITE =
      Stream.concat(Stream.of(REFERENCE), WALKING_POLICIES.stream()).toList();
  public static final List<String> OWN =
      Stream.of(List.of(REFERENCE, "sweep"), MATRIX_SOLVERS, WALKING_POLICIES)
          .flatMap(List::stream)
          .distinct()
          .toList();

  /** Looks the solvers up. The words {@code own} and {@code all} each stand for several. */
  public static Lineup of(List<String> names) {
    List<String> known = new ArrayList<>();
    Map<String, String> unavailable = new LinkedHashMap<>();
    for (Solver solver : Solvers.all()) {
      known.add(solver.name());
      solver.unavailableReason().ifPresent(reason -> unavailable.put(solver.name(), reason));
    }
    List<String> asked = names.stream().flatMap(name -> expand(name, known)).distinct().toList();
    for (String name : asked) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "there is no solver "
                + Messages.quote(name)
                + "; choose from own, all, "
                + String.join(", ", known));
      }
    }
    Lineup lineup = new Lineup(asked, unavailable);
    if (lineup.running().isEmpty()) {
      throw new InvalidInputException(
          "none of the solvers asked for can run here; "
              + String.join("; ", asked.stream().map(n -> n + ": " + unavailable.get(n)).toList()));
    }
    return lineup;
  }

  private static Stream<String> expand(String name, List<String> known) {
    return switch (name) {
      case "own" -> OWN.stream();
      case "all" -> Stream.concat(OWN.stream(), known.stream());
      default -> Stream.of(name);
    };
  }

  /** Those asked for that can run here. */
  public List<String> running() {
    return asked.stream().filter(name -> !unavailable.containsKey(name)).toList();
  }

  List<String> withReference() {
    return Stream.concat(Stream.of(REFERENCE), running().stream()).distinct().toList();
  }
}
