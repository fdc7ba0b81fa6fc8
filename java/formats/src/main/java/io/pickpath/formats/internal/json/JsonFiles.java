package io.pickpath.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a JSON file into values that know their lines. Comments and trailing commas may stay. */
public final class JsonFiles {
  public static final long MAX_BYTES = 64 << 20;

  static final String ROOT = "the file";

  private static final int MAX_VALUES = 4_000_000;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_KEYS = 20_000;
  private static final int MAX_TEXT_CHARS = 10_000;

  private final Source file;
  private final JsonParser parser;
  private int values;

  private JsonFiles(Source file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static JsonValue read(Source file, Consumer<InputProblem> warnings) {
    JsonFactory factory =
        JsonFactory.builder()
            // The default pool is a ThreadLocal, which would pin a web application's classes.
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(MAX_TEXT_CHARS).build())
            .build();
    try (InputFile input = InputFile.open(file, MAX_BYTES);
        JsonParser parser = factory.createParser(input.text(null, warnings))) {
      return new JsonFiles(file, parser).document();
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw Messages.error(file, "the file is empty. It should hold one JSON object.");
      }
      JsonValue root = value(ROOT, 1);
      if (parser.nextToken() != null) {
        throw error("more text follows the end of the JSON value. Check the brackets before it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw Messages.error(
          file,
          parser.currentLocation().getLineNr(),
          "not valid JSON near column "
              + parser.currentLocation().getColumnNr()
              + ": "
              + withoutLibraryAdvice(e.getOriginalMessage())
              + ". Check the quotes, commas and brackets there.");
    }
  }

  /** Jackson's messages go on to name its own settings, which mean nothing to our users. */
  private static String withoutLibraryAdvice(@Nullable String message) {
    return Messages.printable(
        String.valueOf(message)
            .replaceFirst(
                "(?s)(, from `| \\(consider |: enable `| \\((start marker|for \\w+ starting)).*",
                ""));
  }

  private JsonValue value(String key, int depth) throws IOException {
    if (++values > MAX_VALUES) {
      throw error("the file holds over 4,000,000 values. Check that it is the right file.");
    }
    if (depth > MAX_DEPTH) {
      throw error(
          "brackets are nested over " + MAX_DEPTH + " deep. Check that it is the right file.");
    }
    int line = parser.currentTokenLocation().getLineNr();
    return switch (parser.currentToken()) {
      case START_OBJECT ->
          new JsonValue(file, line, key, JsonValue.Kind.OBJECT, "", members(depth));
      case START_ARRAY ->
          new JsonValue(file, line, key, JsonValue.Kind.ARRAY, "", elements(key, depth));
      case VALUE_STRING -> scalar(line, key, JsonValue.Kind.STRING);
      case VALUE_TRUE, VALUE_FALSE -> scalar(line, key, JsonValue.Kind.BOOLEAN);
      case VALUE_NULL -> scalar(line, key, JsonValue.Kind.NULL);
      default -> scalar(line, key, JsonValue.Kind.NUMBER);
    };
  }

  private JsonValue scalar(int line, String key, JsonValue.Kind kind) throws IOException {
    return new JsonValue(file, line, key, kind, parser.getText(), List.of());
  }

  private List<JsonValue> elements(String key, int depth) throws IOException {
    List<JsonValue> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(key, depth + 1));
    }
    return List.copyOf(elements);
  }

  private List<JsonValue> members(int depth) throws IOException {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      JsonValue earlier = members.get(key);
      if (earlier != null) {
        throw error(
            "the key "
                + Messages.quote(key)
                + " is given twice, first on line "
                + earlier.line()
                + ". Keep one.");
      }
      if (members.size() == MAX_KEYS) {
        throw error("an object has over 20,000 keys. Check that it is the right file.");
      }
      parser.nextToken();
      members.put(key, value(key, depth + 1));
    }
    return List.copyOf(members.values());
  }

  private InvalidInputException error(String message) {
    return Messages.error(file, parser.currentTokenLocation().getLineNr(), message);
  }
}
