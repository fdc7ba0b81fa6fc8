package io.pickpath.formats.internal.json;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file. Asking it for what it is not gives an error with file and line. */
public final class JsonValue {
  /** Allowed in every object, since strict JSON tools keep no comments. */
  private static final String COMMENT = "comment";

  enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL
  }

  private final Source file;
  private final int line;
  private final String key;
  private final Kind kind;
  private final String text;
  private final List<JsonValue> children;

  JsonValue(Source file, int line, String key, Kind kind, String text, List<JsonValue> children) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.kind = kind;
    this.text = text;
    this.children = children;
  }

  public int line() {
    return line;
  }

  /** Returns the key under which this value, or the array that holds it, stands. */
  public String key() {
    return key;
  }

  /** Refuses all but an object with none but these keys, and suggests one for a misspelt key. */
  public JsonValue allowKeys(String... keys) {
    List<String> allowed = List.of(keys);
    for (JsonValue member : members()) {
      if (!allowed.contains(member.key) && !member.key.equals(COMMENT)) {
        throw member.error(
            "unknown key "
                + quote(member.key)
                + "."
                + Names.suggestion(member.key, allowed)
                + " The keys here are "
                + quoteAll(allowed)
                + ".");
      }
    }
    return this;
  }

  public List<JsonValue> members() {
    require(kind == Kind.OBJECT, "an object in { }");
    return children;
  }

  /** Returns the elements of an array; any other value counts as an array of itself. */
  public List<JsonValue> elements() {
    return kind == Kind.ARRAY ? children : List.of(this);
  }

  /** Returns a member of an object, or null if it is absent or JSON's null. */
  public @Nullable JsonValue find(String name) {
    for (JsonValue member : members()) {
      if (member.key.equals(name) && member.kind != Kind.NULL) {
        return member;
      }
    }
    return null;
  }

  public boolean has(String name) {
    return find(name) != null;
  }

  /** Returns whether a member that may be absent is true. */
  public boolean isSet(String name) {
    return has(name) && get(name).bool();
  }

  /** Returns a member that must be there. */
  public JsonValue get(String name) {
    JsonValue member = find(name);
    if (member == null) {
      throw error(quote(name) + " is missing from " + label() + ". Add it.");
    }
    return member;
  }

  /** Returns a string without padding, or a number as it is written. */
  public String name() {
    require(kind == Kind.STRING || kind == Kind.NUMBER, "text in quotes");
    return Names.clean(text);
  }

  public double number() {
    require(kind == Kind.NUMBER, "a number, without quotes or unit");
    double value = Double.parseDouble(text);
    require(Double.isFinite(value), "a smaller number");
    return value;
  }

  public int wholeNumber(int min, int max) {
    double value = number();
    require(
        value == Math.rint(value) && value >= min && value <= max,
        "a whole number from " + min + " to " + max);
    return (int) value;
  }

  public boolean bool() {
    require(kind == Kind.BOOLEAN, "true or false, without quotes");
    return text.equals("true");
  }

  /** Returns which of the words this is, in any letter case. */
  public String oneOf(String... words) {
    for (String word : words) {
      if (kind == Kind.STRING && word.equalsIgnoreCase(name())) {
        return word;
      }
    }
    throw mismatch("one of " + quoteAll(List.of(words)));
  }

  /** Runs a step of building and gives its error, if any, this value's file and line. */
  public <T> T blame(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw e.problem().file().isPresent() ? e : error(String.valueOf(e.getMessage()));
    }
  }

  public InvalidInputException error(String message) {
    boolean isScalar = kind != Kind.OBJECT && kind != Kind.ARRAY;
    InputProblem problem =
        Messages.problem(
            isScalar ? InputProblem.Kind.VALUE : InputProblem.Kind.OTHER, file, line, message);
    return Messages.error(
        problem.about(key.equals(JsonFiles.ROOT) ? null : key, isScalar ? text : null));
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw mismatch(expected);
    }
  }

  private InvalidInputException mismatch(String expected) {
    String found =
        switch (kind) {
          case OBJECT -> "an object";
          case ARRAY -> "an array";
          case STRING -> "the text " + quote(text);
          default -> quote(text);
        };
    return error(label() + " holds " + found + ". It must be " + expected + ".");
  }

  private String label() {
    return key.equals(JsonFiles.ROOT) ? key : quote(key);
  }
}
