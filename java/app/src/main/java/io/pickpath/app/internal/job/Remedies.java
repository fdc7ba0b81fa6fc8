package io.pickpath.app.internal.job;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.TableOptions;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds to a reader's problems the setting that mends them, in the words of one adapter's users. */
@FunctionalInterface
public interface Remedies {
  /** Returns the setting that mends the problem, or null if there is none. */
  @Nullable String settingFor(InputProblem problem);

  /** Runs a reader, and words both its warnings and its error. */
  default <T> T read(
      TableOptions.Builder options, Consumer<String> warnings, Function<TableOptions, T> reader) {
    try {
      return reader.apply(
          options.problems(problem -> warnings.accept(word(problem).toString())).build());
    } catch (InvalidInputException e) {
      throw settingFor(e.problem()) == null ? e : new InvalidInputException(word(e.problem()), e);
    }
  }

  private InputProblem word(InputProblem problem) {
    String setting = settingFor(problem);
    return setting == null
        ? problem
        : problem.describedAs(
            problem.description().replaceFirst("\\.$", "") + " (" + setting + ").");
  }
}
