package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One connection that sends exactly what a test says, and writes all of it before it reads. */
final class Client implements AutoCloseable {
  record Reply(int status, Map<String, String> headers, String body) {
    Reply is(int expected, String... parts) {
      assertEquals(expected, status, body);
      for (String part : parts) {
        assertTrue(body.contains(part), () -> "no " + part + " in " + body);
      }
      return this;
    }

    String type() {
      return headers.get("Content-Type").replaceFirst(";.*", "");
    }
  }

  private final Socket socket;
  private final InputStream in;

  Client(String url) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort());
    socket.setSoTimeout(60_000);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
  }

  /** Sends one request, such as "GET /health", on a connection of its own. */
  static Reply call(String url, String request, String body, String... headers) throws IOException {
    try (Client client = new Client(url)) {
      return client.send(request, body, headers).reply();
    }
  }

  Client send(String request, String body, String... headers) throws IOException {
    return raw(head(request, body.getBytes(StandardCharsets.UTF_8).length, headers) + body);
  }

  static String head(String request, long length, String... headers) {
    String given = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
    String host = given.contains("Host:") ? "" : "Host: localhost\r\n";
    return request + " HTTP/1.1\r\n" + host + given + "Content-Length: " + length + "\r\n\r\n";
  }

  Client raw(String text) throws IOException {
    return raw(text.getBytes(StandardCharsets.UTF_8));
  }

  Client raw(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
    return this;
  }

  Client endSending() throws IOException {
    socket.shutdownOutput();
    return this;
  }

  /** Waits for the answer to begin, and takes none of it. */
  void awaitReply() throws IOException {
    in.mark(1);
    assertTrue(in.read() >= 0);
    in.reset();
  }

  Reply reply() throws IOException {
    int status = Integer.parseInt(line().substring(9, 12));
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String line = line(); !line.isEmpty(); line = line()) {
      String[] parts = line.split(": ", 2);
      headers.merge(parts[0], parts[1], (first, next) -> first + "\n" + next);
    }
    byte[] body = in.readNBytes(Integer.parseInt(headers.getOrDefault("Content-Length", "0")));
    return new Reply(status, headers, new String(body, StandardCharsets.UTF_8));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) != '\n'; line.append((char) c)) {
      if (c < 0) {
        throw new EOFException("the service hung up");
      }
    }
    return line.toString().strip();
  }

  /** Returns maps, lists, strings, numbers, booleans and null. */
  static Object parse(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return value(parser);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name; (name = parser.nextFieldName()) != null; ) {
        parser.nextToken();
        members.put(name, value(parser));
      }
      return members;
    }
    if (parser.isExpectedStartArrayToken()) {
      List<Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(parser));
      }
      return elements;
    }
    return switch (parser.currentToken()) {
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getNumberValue();
    };
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
