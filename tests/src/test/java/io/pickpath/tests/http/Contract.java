package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Holds requests and answers to the OpenAPI document. A member that it does not name is a fault.
 */
record Contract(Object document) {
  void check(String request, String body, Client.Reply reply) throws IOException {
    String[] words = request.split("[ ?]", -1);
    String path = words[1].replaceFirst("warehouses/[^/]+/", "warehouses/{name}/");
    Object operation = at(document, "paths", path, words[0].toLowerCase(Locale.ROOT));
    Object response =
        operation == null
            ? at(document, "components", "responses", "Problem")
            : Objects.requireNonNullElse(
                at(operation, "responses", String.valueOf(reply.status())),
                at(operation, "responses", "default"));
    Object schema = at(response, "content", reply.type(), "schema");
    assertNotNull(schema, request + " gave " + reply.status() + " as " + reply.type());
    if (reply.type().endsWith("json")) {
      check(schema, Client.parse(reply.body()), "answer");
    }
    if (reply.status() == 200 && body.startsWith("{")) {
      check(
          at(operation, "requestBody", "content", "application/json", "schema"),
          Client.parse(body),
          "request");
    }
  }

  private void check(Object schema, Object value, String where) {
    if (value == null) {
      assertEquals(true, at(schema, "nullable"), where + " is null");
      return;
    }
    Class<?> expected =
        switch ((String) at(schema, "type")) {
          case "object" -> Map.class;
          case "array" -> List.class;
          case "string" -> String.class;
          case "boolean" -> Boolean.class;
          case "integer" -> Integer.class;
          default -> Number.class;
        };
    assertTrue(expected.isInstance(value), where + " is " + value);
    if (at(schema, "enum") instanceof List<?> choices) {
      assertTrue(choices.contains(value), where + " is " + value);
    }
    if (value instanceof List<?> elements) {
      elements.forEach(element -> check(at(schema, "items"), element, where + "[]"));
    } else if (value instanceof Map<?, ?> members) {
      if (at(schema, "required") instanceof List<?> required) {
        assertTrue(members.keySet().containsAll(required), where + " needs " + required);
      }
      members.forEach((name, member) -> checkMember(schema, name.toString(), member, where));
    }
  }

  private void checkMember(Object schema, String name, Object value, String where) {
    Object own = at(schema, "properties", name);
    Object rule = own != null ? own : at(schema, "additionalProperties");
    if (rule instanceof Map) {
      check(rule, value, where + "." + name);
    } else {
      assertEquals(true, rule, where + "." + name + " is not in the document");
    }
  }

  /** Follows keys and references; null where there is none. */
  Object at(Object node, String... keys) {
    for (String key : keys) {
      if (node instanceof Map<?, ?> map && map.get("$ref") instanceof String reference) {
        node = at(document, reference.substring(2).split("/", -1));
      }
      node = node instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return node;
  }
}
