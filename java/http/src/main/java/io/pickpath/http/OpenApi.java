package io.pickpath.http;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pickpath.app.internal.job.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The OpenAPI document: a resource, with each job's options filled in from their declarations. */
final class OpenApi {
  private OpenApi() {}

  static String document() {
    try (InputStream in =
        Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"))) {
      String template = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (Operation operation : Operation.ALL) {
        template = fill(template, operation.id(), operation);
      }
      return template;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fill(String template, String name, Operation operation) {
    return template
        .replace("\"@" + name + "Members\"", properties(operation, true))
        .replace("\"@" + name + "Parameters\"", properties(operation, false));
  }

  private static String properties(Operation operation, boolean withTables) {
    return Json.object(
            json -> {
              for (Option<?> option : operation.options()) {
                if (withTables || option.type() != Option.Type.INPUT) {
                  json.writeObjectFieldStart(Operation.member(option));
                  writeSchema(option, json);
                  json.writeEndObject();
                }
              }
            })
        .strip();
  }

  private static void writeSchema(Option<?> option, JsonGenerator json) throws IOException {
    String description = option.description().replace(" (CSV or .xlsx)", "");
    if (option.type() == Option.Type.INPUT) {
      json.writeStringField("description", description);
      json.writeStringField("type", "array");
      json.writeObjectFieldStart("items");
      json.writeStringField("$ref", "#/components/schemas/Row");
      json.writeEndObject();
      return;
    }
    String type =
        switch (option.type()) {
          case SWITCH -> "boolean";
          case WHOLE_NUMBER -> "integer";
          case NUMBER -> "number";
          default -> "string";
        };
    json.writeStringField(
        "description", type.equals("string") ? option.label() + ". " + description : description);
    if (option.use() == Option.Use.REPEATABLE) {
      json.writeStringField("type", "array");
      json.writeObjectFieldStart("items");
      json.writeStringField("type", type);
      json.writeEndObject();
    } else {
      json.writeStringField("type", type);
    }
  }
}
