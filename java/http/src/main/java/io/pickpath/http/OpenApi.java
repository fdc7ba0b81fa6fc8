package io.pickpath.http;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pickpath.app.internal.job.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;

/** The OpenAPI document: a resource, with each job's options filled in from their declarations. */
final class OpenApi {
  private OpenApi() {}

  static String document(Request request) {
    try (InputStream in =
        Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (Operation operation : Operation.ALL) {
        text =
            text.replace("\"@" + operation.id() + "Members\"", members(operation))
                .replace("\"@" + operation.id() + "Parameters\"", parameters(operation));
      }
      return text.replace("\"@server\"", server(request.getHttpURI()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Relative beyond loopback, since a proxy's scheme is not known here. */
  private static String server(HttpURI called) {
    boolean isDirect = called.getHost() != null && Access.isLoopback(called.getHost());
    return Json.object(
            json ->
                json.writeStringField("url", isDirect ? "http://" + called.getAuthority() : "/"))
        .strip();
  }

  private static String members(Operation operation) {
    return Json.object(
            json -> {
              for (Option<?> option : operation.options()) {
                json.writeObjectFieldStart(Operation.member(option));
                json.writeStringField("description", description(option));
                writeType(option, json);
                json.writeEndObject();
              }
            })
        .strip();
  }

  /** One parameter for each option, since few generated clients can send an object as a query. */
  private static String parameters(Operation operation) {
    return operation.options().stream()
        .filter(option -> option.type() != Option.Type.INPUT)
        .map(
            option ->
                Json.object(
                        json -> {
                          json.writeStringField("name", option.name());
                          json.writeStringField("in", "query");
                          json.writeStringField("description", description(option));
                          json.writeObjectFieldStart("schema");
                          writeType(option, json);
                          json.writeEndObject();
                        })
                    .strip())
        .collect(Collectors.joining(",\n"));
  }

  private static String description(Option<?> option) {
    String text = option.description().replace(" (CSV or .xlsx)", "");
    return option.type() == Option.Type.TEXT ? option.label() + ". " + text : text;
  }

  private static void writeType(Option<?> option, JsonGenerator json) throws IOException {
    if (option.type() == Option.Type.INPUT) {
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
