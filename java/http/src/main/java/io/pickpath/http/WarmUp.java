package io.pickpath.http;

import io.pickpath.app.internal.service.Catalog;
import io.pickpath.app.internal.service.Counters;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/**
 * Has Java load and compile the whole path of a request before any caller waits for it. Lists of
 * the real warehouses go to a twin of the service, which counts nothing, listens on a free port of
 * loopback and takes a token that nobody else knows.
 */
final class WarmUp {
  /** About where Java has compiled what runs once in a request. */
  private static final int ENOUGH_REQUESTS = 8000;

  private static final int LISTS = 64;
  private static final int MOST_LINES = 60;
  private static final String LENGTH = "Content-Length: ";

  private WarmUp() {}

  static void run(Catalog<Counters> catalog, Settings settings) {
    if (settings.warmUp().isZero() || catalog.names().isEmpty()) {
      return;
    }
    InetAddress loopback = InetAddress.getLoopbackAddress();
    String token = UUID.randomUUID().toString();
    List<byte[]> requests = requests(catalog, token);
    try (HttpService twin = new HttpService(catalog, settings.twin(loopback, token), false);
        Socket socket = new Socket(Proxy.NO_PROXY)) {
      twin.listen();
      socket.connect(new InetSocketAddress(loopback, twin.port()));
      socket.setTcpNoDelay(true);
      InputStream in = new BufferedInputStream(socket.getInputStream());
      long end = System.nanoTime() + settings.warmUp().toNanos();
      for (int sent = 0; sent < ENOUGH_REQUESTS && System.nanoTime() - end < 0; sent++) {
        socket.getOutputStream().write(requests.get(sent % requests.size()));
        skipAnswer(in);
      }
    } catch (IOException e) {
      System.getLogger("io.pickpath")
          .log(
              System.Logger.Level.WARNING,
              "no warm-up (" + e.getMessage() + "), so the first requests will be slow.");
    }
  }

  private static List<byte[]> requests(Catalog<Counters> catalog, String token) {
    Random random = new Random(0);
    List<byte[]> requests = new ArrayList<>();
    List<String> names = List.copyOf(catalog.names());
    for (int i = 0; i < LISTS; i++) {
      String name = names.get(i % names.size());
      List<String> codes = catalog.entry(name).loaded().warehouse().codes();
      // Where rules give all locations, no code is known, and an unknown one has to do.
      String body = body(codes.isEmpty() ? List.of("?") : codes, random);
      String head =
          String.join(
              "\r\n",
              "POST /v1/warehouses/"
                  + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20")
                  + (codes.isEmpty() ? "/routes?keepUnknown HTTP/1.1" : "/routes HTTP/1.1"),
              "Host: localhost",
              "Authorization: Bearer " + token,
              "Content-Type: " + Json.TYPE,
              LENGTH + body.getBytes(StandardCharsets.UTF_8).length);
      requests.add((head + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
    }
    return requests;
  }

  private static String body(List<String> codes, Random random) {
    boolean hasNotes = random.nextBoolean();
    return Json.object(
        json -> {
          json.writeArrayFieldStart(Operation.LINES);
          for (int line = random.nextInt(MOST_LINES); line >= 0; line--) {
            json.writeStartObject();
            json.writeStringField("list", "L1");
            json.writeStringField("location", codes.get(random.nextInt(codes.size())));
            if (hasNotes) {
              json.writeNumberField("note", line);
            }
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static void skipAnswer(InputStream in) throws IOException {
    int length = 0;
    for (String header = line(in); !header.isEmpty(); header = line(in)) {
      if (header.startsWith(LENGTH)) {
        length = Integer.parseInt(header.substring(LENGTH.length()));
      }
    }
    in.skipNBytes(length);
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) != '\n'; line.append((char) c)) {
      if (c < 0) {
        throw new EOFException("the connection ended");
      }
    }
    return line.toString().strip();
  }
}
