package io.pickpath.internal.codes;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parsed pattern of a location rule: literal text and fields, in order. */
public final class CodePattern {
  enum Kind {
    LITERAL,
    AISLE,
    BAY,
    LEVEL,
    STOREY,
    IGNORED
  }

  /** A width of 0 means any. */
  record Part(Kind kind, String text, int width, boolean optional) {}

  private static final Pattern FIELD =
      Pattern.compile("\\{([A-Za-z]+)(?::([1-9][0-9]?))?(\\?)?\\}");
  private static final int MOST_PARTS = 24;

  private final String source;
  private final List<Part> parts = new ArrayList<>();

  private CodePattern(String source) {
    this.source = source;
  }

  public static CodePattern parse(String source) {
    CodePattern pattern = new CodePattern(Limits.requireName(source, "location rule's pattern"));
    String text = Codes.strip(source);
    Matcher field = FIELD.matcher(text);
    int end = 0;
    while (field.find()) {
      pattern.addLiteral(text.substring(end, field.start()));
      pattern.addField(
          field.group(1),
          field.group(2) == null ? 0 : Integer.parseInt(field.group(2)),
          field.group(3) != null);
      end = field.end();
    }
    pattern.addLiteral(text.substring(end));
    pattern.require(
        pattern.parts.size() <= MOST_PARTS, "has more than " + MOST_PARTS + " parts; simplify it");
    return pattern;
  }

  public boolean hasAisle() {
    return has(Kind.AISLE);
  }

  public boolean hasBay() {
    return has(Kind.BAY);
  }

  /** The parts for a rule of this storey, whose name stands for <code>{storey}</code>. */
  Part[] parts(String storey) {
    Part name = new Part(Kind.LITERAL, Codes.fold(storey), 0, false);
    return parts.stream()
        .map(part -> part.kind() == Kind.STOREY && !storey.isEmpty() ? name : part)
        .toArray(Part[]::new);
  }

  private boolean has(Kind kind) {
    for (Part part : parts) {
      if (part.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  private void addLiteral(String text) {
    require(
        text.indexOf('{') < 0 && text.indexOf('}') < 0,
        "has a malformed field in "
            + Limits.quote(text)
            + "; write it as {name}, {name:width} or {name?}");
    if (!text.isEmpty()) {
      parts.add(new Part(Kind.LITERAL, text.toUpperCase(Locale.ROOT), 0, false));
    }
  }

  private void addField(String name, int width, boolean optional) {
    Kind kind =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "aisle" -> Kind.AISLE;
          case "bay" -> Kind.BAY;
          case "level" -> Kind.LEVEL;
          case "storey" -> Kind.STOREY;
          default -> Kind.IGNORED;
        };
    if (kind == Kind.AISLE || kind == Kind.BAY) {
      require(!has(kind), "has {" + name + "} twice; keep one");
      require(!optional, "makes {" + name + "} optional, but every code needs it; remove the ?");
    }
    parts.add(new Part(kind, name, width, optional));
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException("the " + this + " " + otherwise);
    }
  }

  @Override
  public String toString() {
    return "location rule '" + source + "'";
  }
}
