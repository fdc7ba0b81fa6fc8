package io.pickpath.app.internal.job;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.output.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values given to a job's options, and the {@link Audience} that gave them. */
public final class Arguments {
  private final Map<Option<?>, List<?>> values = new HashMap<>();
  private final Audience audience;

  public Arguments(Audience audience) {
    this.audience = audience;
  }

  /** Sets an option to values of its own type. */
  public void put(Option<?> option, List<?> given) {
    values.put(option, given);
  }

  /** Sets an option from texts, as the members of a JSON object give them. */
  public void parse(Option<?> option, List<String> texts) {
    String name = audience.spell(option);
    if (has(option) || (texts.size() > 1 && option.use() != Option.Use.REPEATABLE)) {
      throw new InvalidInputException(name + " is given twice. Keep one.");
    }
    List<Object> parsed = new ArrayList<>();
    for (String text : texts) {
      try {
        parsed.add(option.parser().apply(text));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            InputProblem.of(InputProblem.Kind.VALUE, name + ": " + e.getMessage())
                .about(option.name(), text),
            e);
      }
    }
    put(option, parsed);
  }

  public Audience audience() {
    return audience;
  }

  public boolean has(Option<?> option) {
    return !all(option).isEmpty();
  }

  public boolean isSet(Option<Boolean> flag) {
    return find(flag).orElse(false);
  }

  /** Returns the value of an option that the adapter has required. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  public <T> Optional<T> find(Option<T> option) {
    List<T> given = all(option);
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
  }

  @SuppressWarnings("unchecked")
  public <T> List<T> all(Option<T> option) {
    return (List<T>) values.getOrDefault(option, List.of());
  }

  /** Refuses, before any work, an output that has no folder or would replace another named file. */
  public void requireWritableOutputs() {
    List<Path> taken = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    for (List<?> given : values.values()) {
      for (Object value : given) {
        if (value instanceof Source input) {
          input.file().ifPresent(taken::add);
        } else if (value instanceof Output output) {
          output.file().ifPresent(outputs::add);
        }
      }
    }
    outputs.sort(null);
    for (Path output : outputs) {
      OutputFiles.requireWritable(output, taken);
      taken.add(output);
    }
  }
}
