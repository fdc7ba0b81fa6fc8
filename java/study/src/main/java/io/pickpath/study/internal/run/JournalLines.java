package io.pickpath.study.internal.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.run.Outcome.Refused;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The journal's lines, each a flat JSON object. Readers throw on anything else. */
final class JournalLines {
  private static final int VERSION = 1;
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().recyclerPool(JsonRecyclerPools.newConcurrentDequePool()).build();

  private JournalLines() {}

  static void writeHeader(Map<String, String> parameters, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("version", VERSION);
    parameters.forEach(json::field);
    json.end();
  }

  static Map<String, String> readHeader(String line) throws IOException {
    Map<String, String> fields = fields(line);
    if (!String.valueOf(VERSION).equals(fields.remove("version"))) {
      throw new IllegalArgumentException("unknown version");
    }
    return fields;
  }

  static void writeRow(ResultRow row, Writer out) {
    JsonOutput json = new JsonOutput(out).beginObject();
    json.field("list", row.instance().name()).field("solver", row.solver());
    if (row.outcome() instanceof Solved solved) {
      json.field("distance", solved.distance()).field("optimal", solved.optimal());
      writeIfKnown(json, "lowerBound", solved.lowerBound());
      writeIfKnown(json, "prescribed", solved.prescribed());
      writeIfKnown(json, "asGiven", solved.asGiven());
      json.field("runtime", solved.nanos()).field("route", row.route());
    } else if (row.outcome() instanceof Refused refused) {
      json.field("refused", refused.reason());
    }
    json.end();
  }

  private static void writeIfKnown(JsonOutput json, String name, @Nullable Double length) {
    if (length != null) {
      json.field(name, length.doubleValue());
    }
  }

  static ResultRow readRow(String line, Map<String, Instance> instances) throws IOException {
    Map<String, String> fields = fields(line);
    Instance instance = required(instances, required(fields, "list"));
    String solver = required(fields, "solver");
    String refusal = fields.get("refused");
    if (refusal != null) {
      return new ResultRow(instance, solver, new Refused(refusal), "");
    }
    Solved solved =
        new Solved(
            Double.parseDouble(required(fields, "distance")),
            Boolean.parseBoolean(required(fields, "optimal")),
            lengthIfKnown(fields, "lowerBound"),
            lengthIfKnown(fields, "prescribed"),
            lengthIfKnown(fields, "asGiven"),
            Long.parseLong(required(fields, "runtime")));
    return new ResultRow(instance, solver, solved, required(fields, "route"));
  }

  private static @Nullable Double lengthIfKnown(Map<String, String> fields, String name) {
    String text = fields.get(name);
    return text == null ? null : Double.valueOf(text);
  }

  private static <T> T required(Map<String, T> values, String name) {
    T value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("missing: " + name);
    }
    return value;
  }

  private static Map<String, String> fields(String line) throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    try (JsonParser parser = JSON.createParser(line)) {
      boolean flat = parser.nextToken() == JsonToken.START_OBJECT;
      while (flat && parser.nextToken() == JsonToken.FIELD_NAME) {
        flat = parser.nextToken().isScalarValue();
        fields.put(parser.currentName(), parser.getText());
      }
      if (!flat || parser.nextToken() != null) {
        throw new IllegalArgumentException("not one flat object");
      }
    }
    return fields;
  }
}
