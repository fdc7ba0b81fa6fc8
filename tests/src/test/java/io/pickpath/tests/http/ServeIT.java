package io.pickpath.tests.http;

import static io.pickpath.tests.http.ServiceFixture.BATCHES;
import static io.pickpath.tests.http.ServiceFixture.CSV;
import static io.pickpath.tests.http.ServiceFixture.ROOT;
import static io.pickpath.tests.http.ServiceFixture.ROUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, copied out of the checkout and run in a 256 MB heap. */
class ServeIT {
  private static final int CLIENTS = 8;
  private static final int REQUESTS_IN_A_ROUND = 250;
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

  @TempDir Path folder;
  private Process process;
  private BufferedReader err;
  private String url;
  private String orders;
  private String plan;

  @BeforeEach
  void serve() throws IOException {
    Files.copy(
        Path.of(System.getProperty("pickpath.dist"), "pickpath-cli.jar"),
        folder.resolve("pickpath-cli.jar"));
    for (String name : List.of("layout.json", "locations.csv", "pickpath.json", "picks.csv")) {
      Files.copy(ROOT.resolve("examples").resolve(name), folder.resolve(name));
    }
    process =
        new ProcessBuilder(
                BIN + "/java",
                "-Xmx256m",
                "-XX:+UseSerialGC",
                // Or the collector leaves some garbage in place, which a histogram counts as live.
                "-XX:MarkSweepDeadRatio=0",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                "pickpath-cli.jar",
                "serve",
                "--config",
                "pickpath.json",
                "--warm-up=200ms",
                "--port",
                "0")
            .directory(folder.toFile())
            .start();
    err = process.errorReader(StandardCharsets.UTF_8);
    String line = String.valueOf(err.readLine());
    assertTrue(line.matches("pickpath: ready at http://127.0.0.1:\\d+"), line);
    url = line.substring(line.indexOf("http"));
  }

  @AfterEach
  void kill() {
    process.destroyForcibly();
  }

  @Test
  void sigtermFinishesTheRequestsUnderWay() throws Exception {
    String picks = "location\nA-03\n";
    try (Client client = new Client(url);
        Client slow = new Client(url)) {
      slow.raw(Client.head(ServiceFixture.ROUTES, picks.length(), CSV) + picks.substring(0, 4));
      client.send(BATCHES + "?maxOrders=8&timeLimit=3s", LoadIT.manyOrders(), CSV);
      ServiceFixture.awaitJobs(url, 1);
      process.toHandle().destroy();
      client.reply().is(200, "\"batches\"");
      slow.raw(picks.substring(4)).reply().is(200, "A-03");
    }
    assertTrue(process.waitFor(30, TimeUnit.SECONDS));
    assertEquals(List.of(), err.lines().toList());
  }

  @Test
  void theGuidesExamplesRun() throws Exception {
    // The warm-up has left no trace.
    Client.call(url, "GET /metrics", "").is(200, "pickpath_routes_total{warehouse=\"main\"} 0\n");
    String guide =
        Files.readString(ROOT.resolve("docs/guides/http.md")).replace("http://127.0.0.1:8080", url);
    Matcher console =
        Pattern.compile("(?s)```console\n\\$ (curl.*?[^\\\\|\\[])\n(.*?)```").matcher(guide);
    int examples = 0;
    for (; console.find(); examples++) {
      assertEquals(console.group(2), run("sh", "-c", console.group(1)));
    }
    assertTrue(examples >= 4);
    String python = guide.replaceFirst("(?s).*```python\n(.*?)```.*", "$1");
    String routed = run("python3", "-c", python);
    assertTrue(routed.replaceAll("[^AH]", "").matches("AAHH|AHHA|HHAA"), routed);
    process.destroyForcibly().waitFor();
    assertEquals("['A-03', 'H-12', 'A-04', 'H-11']\n", run("python3", "-c", python));
  }

  @Test
  void underLoadEveryAnswerIsRightAndMemoryStaysFlat() throws Exception {
    Map<String, String> expected = new LinkedHashMap<>();
    Random random = new Random(16);
    for (int lists : new int[] {1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 5, 20, 8000}) {
      String picks = picks(lists, random);
      expected.put(picks, command("route --picks", picks));
    }
    orders = picks(7, random).replace("list,", "order,");
    plan = command("batch --totes 3 --effort 0.01 --orders", orders);
    round(expected, 0);
    long before = liveBytes();
    round(expected, 1);
    round(expected, 2);
    long after = liveBytes();
    System.out.println(
        "live heap: " + before + " bytes after one round, " + after + " after three");
    assertTrue(after < before + (4 << 20), before + " bytes grew to " + after);
    process.toHandle().destroy();
    assertEquals(List.of(), err.lines().toList());
  }

  private String command(String words, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table);
    return ServiceFixture.command(folder, words + " " + file + " --format json");
  }

  private static String picks(int lists, Random random) {
    return IntStream.range(0, 50 * lists)
        .mapToObj(
            line ->
                "L"
                    + line / 50
                    + ","
                    + (char) ('A' + random.nextInt(8))
                    + "-0"
                    + (1 + random.nextInt(9))
                    + "\n")
        .collect(Collectors.joining("", "list,location\n", ""));
  }

  private void round(Map<String, String> expected, int round) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    try {
      List<Future<Integer>> clients = new ArrayList<>();
      for (int client = 0; client < CLIENTS; client++) {
        Random random = new Random(round * CLIENTS + client);
        clients.add(pool.submit(() -> load(expected, random)));
      }
      int waves = 0;
      for (Future<Integer> client : clients) {
        waves += client.get(3, TimeUnit.MINUTES);
      }
      assertTrue(waves > 0, "every wave was refused");
    } finally {
      pool.shutdownNow();
    }
    ServiceFixture.awaitMetric(url, "pickpath_http_held_bytes 0");
  }

  /** Returns the number of waves that were routed. */
  private int load(Map<String, String> expected, Random random) throws IOException {
    List<String> tables = List.copyOf(expected.keySet());
    String wave = tables.get(tables.size() - 1);
    try (Client client = new Client(url)) {
      for (int i = 0; i < REQUESTS_IN_A_ROUND; i++) {
        String picks = tables.get(random.nextInt(tables.size() - 1));
        switch (random.nextInt(40)) {
          case 0 ->
              assertTrue(
                  Set.of(200, 503).contains(client.send("POST /v1/reload", "").reply().status()));
          case 1 -> new Client(url).send(ROUTES, picks, CSV).close();
          case 2 -> new Client(url).raw(Client.head(ROUTES, 1 << 20) + picks).close();
          case 3 -> client.send(ROUTES, "{\"lines\": [" + picks).reply().is(400);
          case 5 ->
              assertAnswer(
                  plan, client.send(BATCHES + "?totes=3&effort=0.01", orders, CSV).reply().body());
          case 4 ->
              assertAnswer(
                  expected.get(picks),
                  client
                      .send(ROUTES, "{\"lines\": " + ServiceFixture.rows(picks) + "}")
                      .reply()
                      .body());
          default ->
              assertAnswer(expected.get(picks), client.send(ROUTES, picks, CSV).reply().body());
        }
      }
    }
    // Eight waves of 400,000 lines do not fit the heap at once, so some are told to come back.
    Client.Reply reply = Client.call(url, ROUTES, wave, CSV);
    if (reply.status() == 503) {
      return 0;
    }
    assertAnswer(expected.get(wave), reply.body());
    return 1;
  }

  private static void assertAnswer(String expected, String answer) {
    assertTrue(
        expected.contains("\"stops\"") && expected.equals(answer),
        () -> answer.substring(0, Math.min(300, answer.length())));
  }

  private long liveBytes() throws Exception {
    String histogram =
        run(BIN + "/jcmd", String.valueOf(process.pid()), "GC.class_histogram").strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  private String run(String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("no_proxy", "127.0.0.1");
    Process started = builder.redirectError(folder.resolve("stderr").toFile()).start();
    String out = new String(started.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, started.waitFor(), Files.readString(folder.resolve("stderr")));
    return out;
  }
}
