package io.pickpath.bench;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Times {@code pickpath serve} over loopback. Each connection sends its next 50-pick list as JSON
 * once it has the last answer.
 */
final class HttpReport {
  private static final String LENGTH = "Content-Length: ";
  private static final int FIRST_REQUESTS = 1000;

  private HttpReport() {}

  /** Takes the seconds of the warm-up and of each measurement, 10 by default. */
  static void run(String[] arguments) throws Exception {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    try (CommandFiles files = CommandFiles.write(BenchWarehouse.parse("3x8x100/50"))) {
      List<byte[]> requests = files.shape().codes(1000).stream().map(HttpReport::request).toList();
      Process service = files.command("serve --config pickpath.json --port 0").start();
      try {
        int port = awaitPort(service);
        System.out.println(
            "| connections | requests a second | median, µs | 99th percentile, µs |\n"
                + "| --- | --- | --- | --- |");
        System.out.println(
            "| 1, the first 1,000 requests" + measure(port, requests, 1, seconds, FIRST_REQUESTS));
        measure(port, requests, 1, seconds, Integer.MAX_VALUE);
        for (int connections : new int[] {1, 16}) {
          System.out.println(
              "| "
                  + connections
                  + measure(port, requests, connections, seconds, Integer.MAX_VALUE));
        }
      } finally {
        service.destroyForcibly();
      }
    }
  }

  static int awaitPort(Process service) throws IOException {
    String ready = String.valueOf(service.errorReader(StandardCharsets.UTF_8).readLine());
    return Integer.parseInt(ready.substring(ready.lastIndexOf(':') + 1));
  }

  static byte[] request(List<String> codes) {
    String body =
        codes.stream()
            .map(code -> "{\"list\": \"L1\", \"location\": \"" + code + "\"}")
            .collect(Collectors.joining(", ", "{\"lines\": [", "]}"));
    return post("routes", "application/json", body);
  }

  static byte[] post(String path, String type, String body) {
    String head =
        "POST /v1/warehouses/main/"
            + path
            + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: "
            + type;
    return (head + "\r\n" + LENGTH + body.length() + "\r\n\r\n" + body)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String measure(
      int port, List<byte[]> requests, int connections, int seconds, int most) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(connections);
    try {
      long start = System.nanoTime();
      Callable<long[]> client = () -> call(port, requests, start + seconds * 1_000_000_000L, most);
      List<Future<long[]>> clients = pool.invokeAll(Collections.nCopies(connections, client));
      double elapsed = (System.nanoTime() - start) / 1e9;
      LongStream.Builder all = LongStream.builder();
      for (Future<long[]> done : clients) {
        LongStream.of(done.get()).forEach(all);
      }
      long[] nanos = all.build().sorted().toArray();
      return String.format(
          Locale.ROOT,
          " | %,.0f | %,.0f | %,.0f |",
          nanos.length / elapsed,
          nanos[nanos.length / 2] / 1e3,
          nanos[(int) (nanos.length * 0.99)] / 1e3);
    } finally {
      pool.shutdownNow();
    }
  }

  private static long[] call(int port, List<byte[]> requests, long endNanos, int most)
      throws IOException {
    LongStream.Builder nanos = LongStream.builder();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(30_000);
      InputStream in = new BufferedInputStream(socket.getInputStream());
      for (int sent = 0; sent < most && System.nanoTime() < endNanos; sent++) {
        long start = System.nanoTime();
        socket.getOutputStream().write(requests.get(sent % requests.size()));
        String answer = readAnswer(in);
        nanos.add(System.nanoTime() - start);
        if (!answer.contains("\"optimal\": true") || !answer.contains("\"sequence\": 50,")) {
          throw new IllegalStateException("not a whole route: " + answer);
        }
      }
    }
    return nanos.build().toArray();
  }

  static String readAnswer(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int c = in.read();
      if (c < 0) {
        throw new EOFException("the service hung up");
      }
      head.append((char) c);
    }
    int from = head.indexOf(LENGTH) + LENGTH.length();
    return new String(
        in.readNBytes(Integer.parseInt(head, from, head.indexOf("\r", from), 10)),
        StandardCharsets.UTF_8);
  }
}
