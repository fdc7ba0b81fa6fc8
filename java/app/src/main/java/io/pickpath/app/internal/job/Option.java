package io.pickpath.app.internal.job;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One option of a job, declared once. The command line makes a flag of it ({@code --time-limit}),
 * the HTTP service a member of the request and of its OpenAPI file ({@code timeLimit}), and the
 * service's configuration a key of the same name.
 *
 * @param name in camel case
 * @param label stands for the value in the help
 * @param parser throws {@link InvalidInputException} for a text that is no such value
 */
public record Option<T>(
    String name, Type type, Use use, String label, String description, Function<String, T> parser) {
  private static final Pattern DURATION =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(us|ms|s|m|min|h)");

  /** The kind of value, which decides how an adapter reads and documents it. */
  public enum Type {
    SWITCH,
    TEXT,
    WHOLE_NUMBER,
    NUMBER,
    /** A {@link Source}, which the adapter makes: from a file's name, or from a request's rows. */
    INPUT,
    /** An {@link Output}. Only the command line parses one, as the name of a file. */
    OUTPUT
  }

  /** How often it is given. */
  public enum Use {
    OPTIONAL,
    REQUIRED,
    REPEATABLE
  }

  public static <T> Option<T> of(
      String name, Type type, String label, String description, Function<String, T> parser) {
    return new Option<>(name, type, Use.OPTIONAL, label, description, parser);
  }

  public static Option<Boolean> flag(String name, String description) {
    return of(name, Type.SWITCH, "", description, text -> oneOf(text, true, false));
  }

  public static Option<String> text(String name, String label, String description) {
    return of(name, Type.TEXT, label, description, text -> text);
  }

  public static Option<Integer> count(String name, String description) {
    return of(
        name,
        Type.WHOLE_NUMBER,
        "N",
        description,
        text -> numeric(text, Integer::valueOf, "a whole number"));
  }

  public static Option<Long> wholeNumber(String name, String description) {
    return of(
        name,
        Type.WHOLE_NUMBER,
        "N",
        description,
        text -> numeric(text, Long::valueOf, "a whole number"));
  }

  public static Option<Double> number(String name, String label, String description) {
    return of(
        name, Type.NUMBER, label, description, text -> numeric(text, Double::valueOf, "a number"));
  }

  /** A time such as {@code 100ms}, {@code 2s} or {@code 1.5min}. */
  public static Option<Duration> duration(String name, String description) {
    return of(name, Type.TEXT, "TIME", description, Option::parseDuration);
  }

  /** One of an enum's constants, written as {@code lowest-first} for {@code LOWEST_FIRST}. */
  public static <E extends Enum<E>> Option<E> choice(
      String name, Class<E> choices, String label, String description) {
    return of(name, Type.TEXT, label, description, text -> oneOf(text, choices.getEnumConstants()));
  }

  /** Never parsed from text, so that no request can name a file. */
  public static Option<Source> input(String name, String description) {
    return of(
        name,
        Type.INPUT,
        "FILE",
        description,
        text -> {
          throw new InvalidInputException("it takes rows, not the text " + quote(text) + ".");
        });
  }

  public static Option<Output> output(String name, String description) {
    return of(name, Type.OUTPUT, "FILE", description, text -> Output.to(Path.of(text)));
  }

  public Option<T> required() {
    return new Option<>(name, type, Use.REQUIRED, label, description, parser);
  }

  public Option<T> repeatable() {
    return new Option<>(name, type, Use.REPEATABLE, label, description, parser);
  }

  /** By identity. The generated method would have the JDK hold a web application's class loader. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Joins groups of options into a job's list. */
  @SafeVarargs
  public static List<Option<?>> all(List<? extends Option<?>>... groups) {
    List<Option<?>> all = new ArrayList<>();
    for (List<? extends Option<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  @SafeVarargs
  private static <T> T oneOf(String text, T... choices) {
    List<String> words = new ArrayList<>();
    for (T choice : choices) {
      String word = choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
      if (word.equalsIgnoreCase(text)) {
        return choice;
      }
      words.add(word);
    }
    throw new InvalidInputException(
        quote(text) + " is not one of " + Messages.quoteAll(words) + ".");
  }

  private static <T> T numeric(String text, Function<String, T> parser, String expected) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(quote(text) + " is not " + expected + ".", e);
    }
  }

  private static Duration parseDuration(String text) {
    Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InvalidInputException(
          quote(text) + " is not a duration. Give a number and a unit, such as 100ms, 2s or 5min.");
    }
    double nanosPerUnit =
        switch (parts.group(2)) {
          case "us" -> 1e3;
          case "ms" -> 1e6;
          case "s" -> 1e9;
          case "h" -> 3600e9;
          default -> 60e9;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * nanosPerUnit));
  }
}
