package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.cli.Main;
import io.pickpath.formats.Source;
import io.pickpath.http.HttpService;
import io.pickpath.http.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A service in this process on a copy of the examples. Every answer is held to its OpenAPI. */
abstract class ServiceFixture {
  static final Path ROOT = Path.of(System.getProperty("pickpath.root"));
  static final String ROUTES = "POST /v1/warehouses/main/routes";
  static final String BATCHES = "POST /v1/warehouses/main/batches";
  static final String CSV = "Content-Type: text/csv";
  static final String ONE_PICK = json("{'lines': [{'list': 'L1', 'location': 'A-03'}]}");

  @TempDir Path folder;
  HttpService service;
  Contract contract;

  @BeforeEach
  void startWithDefaults() throws IOException {
    for (String name : List.of("layout.json", "locations.csv", "pickpath.json")) {
      Files.copy(ROOT.resolve("examples").resolve(name), folder.resolve(name));
    }
    start(null, Duration.ofSeconds(60), 64 << 20);
    contract =
        new Contract(Client.parse(Client.call(service.url(), "GET /openapi.json", "").body()));
  }

  /** With one processor and bodies of up to 1 MB. */
  void start(String token, Duration requestTime, long memory) {
    stop();
    Settings settings =
        new Settings("127.0.0.1", 0, token, 1 << 20, requestTime, 1, memory, Duration.ZERO);
    service = HttpService.start(Source.of(folder.resolve("pickpath.json")), settings);
  }

  @AfterEach
  void stop() {
    if (service != null) {
      service.close();
    }
  }

  Client.Reply call(String request, String body, String... headers) throws IOException {
    Client.Reply reply = Client.call(service.url(), request, body, headers);
    contract.check(request, body, reply);
    assertFalse(
        Pattern.compile("Exception|\\.java|jetty|jackson").matcher(reply.body()).find(),
        reply.body());
    return reply;
  }

  /** Returns the standard output of a command in the same warehouse. */
  String command(String words) {
    return command(folder, words);
  }

  static String command(Path folder, String words) {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ", -1)));
    arguments.addAll(
        List.of("--layout", folder + "/layout.json", "--locations", folder + "/locations.csv"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(out, OutputStream.nullOutputStream(), arguments.toArray(String[]::new));
    return out.toString(StandardCharsets.UTF_8);
  }

  static String example(String name) throws IOException {
    return Files.readString(ROOT.resolve("examples").resolve(name));
  }

  static String json(String withApostrophes) {
    return withApostrophes.replace('\'', '"');
  }

  /** Turns a table without quotes into JSON rows, with its plain numbers as numbers. */
  static String rows(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    List<String> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      rows.add(
          IntStream.range(0, cells.length)
              .mapToObj(
                  i ->
                      "\""
                          + lines.get(0)[i]
                          + "\": "
                          + (cells[i].matches("(0|[1-9]\\d*)(\\.\\d+)?")
                              ? cells[i]
                              : "\"" + cells[i] + "\""))
              .collect(Collectors.joining(", ", "{", "}")));
    }
    return rows.toString();
  }

  /** Waits until so many requests work or wait. */
  static void awaitJobs(String url, int count) throws IOException, InterruptedException {
    Pattern queue = Pattern.compile("pickpath_http_jobs\\{.*} (\\d+)");
    await(
        url,
        metrics ->
            queue.matcher(metrics).results().mapToInt(jobs -> Integer.parseInt(jobs.group(1))).sum()
                == count);
  }

  /** Waits until the metrics hold the line. */
  static void awaitMetric(String url, String line) throws IOException, InterruptedException {
    await(url, metrics -> metrics.contains(line + "\n"));
  }

  /** What never comes ends in the test's timeout. */
  private static void await(String url, Predicate<String> holds)
      throws IOException, InterruptedException {
    while (!holds.test(Client.call(url, "GET /metrics", "").body())) {
      Thread.sleep(10);
    }
  }
}
