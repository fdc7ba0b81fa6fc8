package io.pickpath.bench;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Times a small list and a next cart over HTTP, alone and beside twelve clients that each send one
 * hard request after another, and then the processor time that abandoned requests use.
 */
final class HttpLoadReport {
  private static final int HARD_CLIENTS = 12;
  private static final int ABANDONED = 8;
  private static final int BINS_OF_AN_ITEM = 5;
  private static final long PAUSE_MILLIS = 20;

  private final int port;
  private final int seconds;
  private final Map<String, byte[]> small = new LinkedHashMap<>();

  private HttpLoadReport(int port, int seconds) {
    this.port = port;
    this.seconds = seconds;
    small.put("10 picks", HttpReport.request(lists(10, 1).get(0)));
    small.put("next cart of 500 orders", orders("batches?totes=8&next=1", 500));
  }

  /** Takes the seconds of each measurement, 15 by default. */
  static void run(String[] arguments) throws Exception {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 15;
    try (CommandFiles files = CommandFiles.write(shape(10))) {
      Process service = files.command("serve --config pickpath.json --port 0").start();
      try {
        HttpLoadReport report = new HttpLoadReport(HttpReport.awaitPort(service), seconds);
        report.measure();
        System.out.println(
            "| beside | "
                + String.join(": median, 99th percentile, ms | ", report.small.keySet())
                + ": median, 99th percentile, ms |\n| --- | --- | --- |");
        System.out.println("| nothing" + report.measure());
        System.out.println("| 60 items with a stock" + report.measureBeside(itemsWithAStock()));
        byte[] wave = orders("batches?totes=8", 1000);
        System.out.println("| waves of 1,000 orders" + report.measureBeside(wave));
        report.abandon(wave, service);
      } finally {
        service.destroyForcibly();
      }
    }
  }

  private static BenchWarehouse shape(int picks) {
    return BenchWarehouse.parse("3x20x40/" + picks);
  }

  private static List<List<String>> lists(int picks, int count) {
    return shape(picks).codes(count);
  }

  private static byte[] orders(String path, int count) {
    StringBuilder table = new StringBuilder("order,location\n");
    List<List<String>> orders = lists(5, count);
    for (int order = 0; order < count; order++) {
      for (String code : orders.get(order)) {
        table.append(order + "," + code + "\n");
      }
    }
    return HttpReport.post(path, "text/csv", table.toString());
  }

  private static byte[] itemsWithAStock() {
    List<String> lines = new ArrayList<>();
    List<String> stock = new ArrayList<>();
    for (List<String> bins : lists(BINS_OF_AN_ITEM, 60)) {
      String item = "{\"item\": \"I" + lines.size() + "\", \"quantity\": 1";
      lines.add(item + "}");
      bins.forEach(bin -> stock.add(item + ", \"location\": \"" + bin + "\"}"));
    }
    return HttpReport.post(
        "routes", "application/json", "{\"lines\": " + lines + ", \"stock\": " + stock + "}");
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    return socket;
  }

  /** Each small request has a client of its own, which pauses between its calls. */
  private String measure() throws Exception {
    long end = System.nanoTime() + seconds * 1_000_000_000L;
    List<Callable<String>> clients = new ArrayList<>();
    small.values().forEach(request -> clients.add(() -> time(request, end)));
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      StringBuilder cells = new StringBuilder();
      for (Future<String> client : pool.invokeAll(clients)) {
        cells.append(" | ").append(client.get());
      }
      return cells + " |";
    } finally {
      pool.shutdownNow();
    }
  }

  private String time(byte[] request, long endNanos) throws IOException, InterruptedException {
    List<Double> millis = new ArrayList<>();
    try (Socket socket = connect()) {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      do {
        long start = System.nanoTime();
        socket.getOutputStream().write(request);
        String answer = HttpReport.readAnswer(in);
        millis.add((System.nanoTime() - start) / 1e6);
        if (!answer.contains("\"sequence\": 10,")) {
          throw new IllegalStateException("not a route: " + answer);
        }
        Thread.sleep(PAUSE_MILLIS);
      } while (System.nanoTime() < endNanos);
    }
    Collections.sort(millis);
    return String.format(
        Locale.ROOT,
        "%.1f, %.1f",
        millis.get(millis.size() / 2),
        millis.get((int) (0.99 * millis.size())));
  }

  private String measureBeside(byte[] hard) throws Exception {
    List<Socket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < HARD_CLIENTS) {
        Socket socket = connect();
        sockets.add(socket);
        new Thread(() -> repeat(hard, socket)).start();
      }
      return measure();
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
      Thread.sleep(1000);
    }
  }

  private static void repeat(byte[] request, Socket socket) {
    try {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      while (true) {
        socket.getOutputStream().write(request);
        String answer = HttpReport.readAnswer(in);
        boolean isRefused = answer.contains("\"status\":503") || socket.isClosed();
        if (!answer.contains("\"stops\"") && !isRefused) {
          throw new IllegalStateException("not a route: " + answer);
        }
      }
    } catch (IOException e) {
      if (!socket.isClosed()) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void abandon(byte[] request, Process service) throws Exception {
    List<Socket> sockets = new ArrayList<>();
    while (sockets.size() < ABANDONED) {
      sockets.add(connect());
      sockets.get(sockets.size() - 1).getOutputStream().write(request);
    }
    Thread.sleep(500);
    for (Socket socket : sockets) {
      socket.close();
    }
    Duration before = service.info().totalCpuDuration().orElseThrow();
    Thread.sleep(seconds * 1000L / 3);
    long used = service.info().totalCpuDuration().orElseThrow().minus(before).toMillis();
    System.out.println(
        "\n" + ABANDONED + " abandoned waves went on for " + used + " ms of processor time.");
  }
}
