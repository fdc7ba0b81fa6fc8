package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.json.JsonFiles;
import io.pickpath.formats.internal.json.JsonValue;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A headless Chromium that is kept off the network, driven through ChromeDriver on loopback. */
final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
  private static final String ENTER = "\ue007";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path folder;
  private final Process driver;
  private String url = "";

  private Browser(Path folder, Process driver) {
    this.folder = folder;
    this.driver = driver;
  }

  /** Skips the test where there is no browser. */
  static Browser start(Path folder) throws Exception {
    Optional<Path> chromium = onPath("chromium");
    Optional<Path> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "needs chromium and chromedriver on the PATH (Debian: chromium, chromium-driver)");
    Process driver =
        new ProcessBuilder(chromedriver.get().toString(), "--port=0")
            .redirectErrorStream(true)
            .start();
    Browser browser = new Browser(folder, driver);
    try {
      browser.connect(chromium.get());
      return browser;
    } catch (Exception | AssertionError e) {
      browser.close();
      throw e;
    }
  }

  static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void connect(Path chromium) throws Exception {
    BufferedReader log = driver.inputReader();
    String port =
        log.lines()
            .map(STARTED::matcher)
            .filter(Matcher::find)
            .map(started -> started.group(1))
            .findFirst()
            .orElseThrow(() -> new IOException("ChromeDriver did not start"));
    url = "http://127.0.0.1:" + port + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1300,1000",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    String options =
        "{\"capabilities\": {\"alwaysMatch\": {\"goog:chromeOptions\": {\"binary\": %s, \"args\": [%s]}}}}"
            .formatted(
                quote(chromium.toString()),
                flags.stream().map(Browser::quote).collect(Collectors.joining(",")));
    url += "/" + post("", options).get("value").get("sessionId").name();
  }

  void open(Path page) throws Exception {
    post("/url", "{\"url\": " + quote(page.toUri().toString()) + "}");
  }

  /** Returns the value of a JavaScript expression, in which $ finds an element. */
  JsonValue value(String expression) throws Exception {
    String script = "const $ = (s) => document.querySelector(s); return " + expression;
    return post("/execute/sync", "{\"script\": " + quote(script) + ", \"args\": []}").get("value");
  }

  /** Returns the page as it prints on paper of this size, as a PDF. */
  byte[] print(double widthCm, double heightCm) throws Exception {
    String paper =
        "{\"shrinkToFit\": false, \"page\": {\"width\": %s, \"height\": %s}}"
            .formatted(widthCm, heightCm);
    return Base64.getDecoder()
        .decode(request("/print", paper).replaceFirst("(?s).*\"value\":\"(.*)\".*", "$1"));
  }

  void click(String selector) throws Exception {
    post(element(selector) + "/click", "{}");
  }

  /** Replaces the text of a field, and presses Enter. */
  void enter(String selector, String text) throws Exception {
    String field = element(selector);
    post(field + "/clear", "{}");
    post(field + "/value", "{\"text\": " + quote(text + ENTER) + "}");
  }

  void pointAt(int x, int y) throws Exception {
    act("pointer", move(x, y));
  }

  void drag(int x, int y, int toX, int toY) throws Exception {
    String button = ",{\"type\": \"pointer%s\", \"button\": 0}";
    act(
        "pointer",
        move(x, y) + button.formatted("Down") + "," + move(toX, toY) + button.formatted("Up"));
  }

  void turnWheel(int x, int y, int pixels) throws Exception {
    act(
        "wheel",
        "{\"type\": \"scroll\", \"x\": %s, \"y\": %s, \"deltaX\": 0, \"deltaY\": %s}"
            .formatted(x, y, pixels));
    // The page gets the event with its next frame.
    value(
        "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(1))))");
  }

  private static String move(int x, int y) {
    return "{\"type\": \"pointerMove\", \"x\": %s, \"y\": %s}".formatted(x, y);
  }

  private void act(String device, String actions) throws Exception {
    post(
        "/actions",
        "{\"actions\": [{\"type\": \"%s\", \"id\": \"%s\", \"actions\": [%s]}]}"
            .formatted(device, device, actions));
  }

  private String element(String selector) throws Exception {
    JsonValue found =
        post("/element", "{\"using\": \"css selector\", \"value\": " + quote(selector) + "}");
    return "/element/" + found.get("value").members().get(0).name();
  }

  private JsonValue post(String path, String body) throws Exception {
    Path answer = Files.writeString(folder.resolve("answer.json"), request(path, body));
    return JsonFiles.read(Source.of(answer), warning -> {});
  }

  private String request(String path, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofMinutes(2))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    assertEquals(200, response.statusCode(), response::body);
    return response.body();
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  @Override
  public void close() throws IOException {
    try {
      if (url.contains("/session/")) {
        // Waits until the browser has quit, so that its profile can be deleted.
        client
            .sendAsync(
                HttpRequest.newBuilder(URI.create(url))
                    .timeout(Duration.ofMinutes(1))
                    .DELETE()
                    .build(),
                HttpResponse.BodyHandlers.discarding())
            .join();
      }
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
      driver.getInputStream().close();
    }
  }
}
