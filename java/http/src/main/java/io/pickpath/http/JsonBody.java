package io.pickpath.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a body's members as a job's options. Its grammar is three levels deep, and no more. */
final class JsonBody {
  private static final int MOST_COLUMNS = 200;

  private final JsonParser parser;
  private final Set<Option<?>> emptyTables = new HashSet<>();

  /** A row of a few bytes must not stand for hundreds of cells. */
  private long cellsLeft;

  private JsonBody(JsonParser parser, long mostCells) {
    this.parser = parser;
    cellsLeft = mostCells;
  }

  /** Returns the optional tables that came as empty arrays. They are not among the arguments. */
  static Set<Option<?>> read(Body body, Operation operation, Arguments arguments) {
    try (JsonParser parser = Json.FACTORY.createParser(body.open())) {
      JsonBody reader = new JsonBody(parser, body.length() + 10_000L);
      reader.members(operation, arguments);
      return reader.emptyTables;
    } catch (StreamConstraintsException e) {
      throw Refusal.badInput(
          "A name or value is too long. Keep texts under " + Json.LONGEST_TEXT + " characters.");
    } catch (IOException e) {
      String where =
          e instanceof JsonProcessingException bad && bad.getLocation() != null
              ? " near line "
                  + bad.getLocation().getLineNr()
                  + ", column "
                  + bad.getLocation().getColumnNr()
              : "";
      throw Refusal.badInput(
          "The body is not valid JSON in UTF-8"
              + where
              + ". Correct it, or send a table with 'Content-Type: text/csv'.");
    }
  }

  static Source emptyTable(Option<?> option) {
    return Source.ofRows(Operation.member(option), List.of(), List.of());
  }

  private void members(Operation operation, Arguments arguments) throws IOException {
    require(
        parser.nextToken() == JsonToken.START_OBJECT,
        "The body must be a JSON object, such as {\"lines\": [{\"location\": \"A-03\"}]}.");
    for (String name; (name = parser.nextFieldName()) != null; ) {
      Option<?> option = operation.option(name);
      JsonToken value = parser.nextToken();
      if (value == JsonToken.VALUE_NULL
          || (value == JsonToken.VALUE_STRING && parser.getTextLength() == 0)) {
        continue;
      }
      if (option.type() == Option.Type.INPUT) {
        require(!arguments.has(option), "'" + name + "' is given twice. Keep one.");
        Source table = table(name);
        // Generated clients send an empty array for each that their program has not set.
        if (table == null && !option.equals(operation.job().table())) {
          emptyTables.add(option);
        } else {
          arguments.put(option, List.of(table == null ? emptyTable(option) : table));
        }
      } else {
        List<String> values = values(name, option);
        if (!values.isEmpty()) {
          arguments.parse(option, values);
        }
      }
    }
    require(parser.nextToken() == null, "More text follows the body's object. Check the brackets.");
  }

  private List<String> values(String name, Option<?> option) throws IOException {
    if (option.use() != Option.Use.REPEATABLE || !parser.isExpectedStartArrayToken()) {
      String text = scalar(name);
      // Languages with one type of number write 4 as 4.0.
      return List.of(
          option.type() == Option.Type.WHOLE_NUMBER ? text.replaceFirst("\\.0+$", "") : text);
    }
    List<String> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      values.add(scalar(name));
    }
    return values;
  }

  /** Returns a value as a table would hold it: a number as it is written, and null as empty. */
  private String scalar(String name) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isScalarValue()) {
      throw Refusal.badInput(
          "'" + name + "' holds an array or an object. Give a text, a number, true or false.");
    }
    return token == JsonToken.VALUE_NULL ? "" : parser.getText();
  }

  /** The columns are the rows' keys, in the order in which they first appear. Null without rows. */
  private @Nullable Source table(String name) throws IOException {
    String shape = "'" + name + "' must be an array of objects, one for each row.";
    require(parser.isExpectedStartArrayToken(), shape);
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      require(parser.isExpectedStartObjectToken(), shape);
      rows.add(row(name, rows.size() + 2, columns));
    }
    return rows.isEmpty() ? null : Source.ofRows(name, List.copyOf(columns.keySet()), rows);
  }

  private List<String> row(String table, int number, Map<String, Integer> columns)
      throws IOException {
    List<@Nullable String> cells = new ArrayList<>(columns.size());
    for (String key; (key = parser.nextFieldName()) != null; ) {
      int position = columns.computeIfAbsent(key, first -> columns.size());
      while (cells.size() <= position) {
        cells.add(null);
      }
      parser.nextToken();
      if (cells.set(position, scalar(key)) != null) {
        throw Refusal.badInput(
            table + ", line " + number + ": '" + key + "' is given twice. Keep one.");
      }
      if (position == MOST_COLUMNS) {
        throw Refusal.badInput(
            "'"
                + table
                + "' has over "
                + MOST_COLUMNS
                + " different keys. Leave out those that you do not need back.");
      }
    }
    if (cells.isEmpty()) {
      throw Refusal.badInput(
          table + ", line " + number + ": the row is empty. Fill it in, or leave it out.");
    }
    cellsLeft -= columns.size();
    require(
        cellsLeft >= 0, "Most rows lack most keys. Leave out the keys that you do not need back.");
    String[] row = new String[cells.size()];
    Arrays.setAll(row, i -> Objects.requireNonNullElse(cells.get(i), ""));
    return Arrays.asList(row);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw Refusal.badInput(otherwise);
    }
  }
}
