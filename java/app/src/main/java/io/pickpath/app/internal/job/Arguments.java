package io.pickpath.app.internal.job;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.ColumnRole;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values given to a job's options, and the {@link Audience} that gave them. */
public final class Arguments {
  private final Map<Option<?>, List<?>> values = new HashMap<>();
  private final Audience audience;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private @Nullable Arguments saved;
  private @Nullable BiConsumer<TableReading, List<ColumnRole>> columnsRead;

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

  /** Takes what is not given from a configuration. A repeatable option has the values of both. */
  public void fallBackOn(@Nullable Arguments configuration) {
    saved = configuration;
  }

  /** Returns arguments with these options alone. */
  public Arguments only(List<Option<?>> options) {
    Arguments some = new Arguments(audience);
    options.stream().filter(this::has).forEach(option -> some.put(option, all(option)));
    return some;
  }

  /** Has every table that is read from now on report what was made of its columns. */
  public void onColumnsRead(BiConsumer<TableReading, List<ColumnRole>> receiver) {
    columnsRead = receiver;
  }

  Optional<BiConsumer<TableReading, List<ColumnRole>>> columnsRead() {
    return Optional.ofNullable(columnsRead);
  }

  /** Tells the audience of a doubt about a file, and keeps it for {@link #warnings}. */
  void warn(String message) {
    warnings.add(message);
    audience.warn(message);
  }

  /** Returns the warnings about the files that were read with these arguments. */
  public List<String> warnings() {
    return List.copyOf(warnings);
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

  /** Returns the value of an option that must be above 0. */
  public Optional<Double> positive(Option<Double> option) {
    Optional<Double> value = find(option);
    if (value.isPresent() && !(value.get() > 0 && Double.isFinite(value.get()))) {
      String shown =
          Double.isFinite(value.get()) ? Decimals.format(value.get()) : value.get().toString();
      throw new InvalidInputException(audience.spell(option) + " is " + shown + ". Give over 0.");
    }
    return value;
  }

  public <T> List<T> all(Option<T> option) {
    if (saved(option).isEmpty()) {
      return given(option);
    }
    return option.use() == Option.Use.REPEATABLE || given(option).isEmpty()
        ? Stream.concat(saved(option).stream(), given(option).stream()).toList()
        : given(option);
  }

  @SuppressWarnings("unchecked")
  <T> List<T> given(Option<T> option) {
    return (List<T>) values.getOrDefault(option, List.of());
  }

  <T> List<T> saved(Option<T> option) {
    return saved == null ? List.of() : saved.all(option);
  }

  /** Returns the table that is given under this name, such as "picks". */
  Optional<Source> table(String name) {
    return values.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().type() == Option.Type.INPUT && entry.getKey().name().equals(name))
        .flatMap(entry -> entry.getValue().stream())
        .map(Source.class::cast)
        .findFirst();
  }

  /** Refuses, before any work, an output that has no folder or would replace another named file. */
  public void requireWritableOutputs() {
    List<Path> taken = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    List<List<?>> all = new ArrayList<>(values.values());
    if (saved != null) {
      all.addAll(saved.values.values());
    }
    for (List<?> given : all) {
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
