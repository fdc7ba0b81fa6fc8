package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsIT extends ServiceFixture {
  private static final String TOKEN = "a-token-for-this-test";

  @Test
  void badInputIsAProblemThatNamesItsCause() throws IOException {
    String[][] cases = {
      {"", "JSON object"},
      {"[1]", "JSON object"},
      {"{'lines': [", "not valid JSON"},
      {"list,location", "text/csv"},
      {"{}", "'lines' is missing"},
      {"{'lines': [{}]}", "line 2"},
      {"{'lines': ['A-03']}", "array of objects"},
      {"{'lines': 'picks.csv'}", "array of objects"},
      {"{'lines': [{'location': " + "[".repeat(50_000), "'location' holds an array"},
      {"{'lines': [{'location': 'A', 'location': 'B'}]}", "twice"},
      {"{'lines': [{'location': '" + "x".repeat(20_000) + "'}]}", "too long"},
      {"{'lines': [{'place': 'A-03'}]}", "no column 'location'"},
      {"{'seed': 1.5}", "not a whole number"},
      {"{'seed': 1, 'seed': 2}", "twice"},
      {"{'svg': 'route.svg'}", "no option 'svg'"},
      {"{'layout': 'layout.json'}", "no option 'layout'"},
      {ONE_PICK + "{}", "More text"},
    };
    for (String[] bad : cases) {
      call(ROUTES, json(bad[0])).is(400, bad[1]);
    }
    // A bad cell costs only its own list.
    call(ROUTES, json("{'lines': [{'location': 'A-03', 'priority': 'soon'}]}"))
        .is(200, "\"failed\"", "soon");
    call(ROUTES + "?lines=picks.csv", "{}").is(400, "takes rows");
    call(ROUTES + "?start=%FF", ONE_PICK).is(400);
    call(ROUTES + "?solver=none", ONE_PICK).is(400, "no solver");
    call(ROUTES + "?format=pdf", ONE_PICK).is(400, "'pdf'");
    call(BATCHES + "?maxOrders=2&timeLimit=1h", example("orders.csv"), CSV).is(400, "'timeLimit'");
    call("GET /v2", "").is(404);
    assertEquals("POST", call("GET /v1/reload", "").is(405).headers().get("Allow"));
    try (Client client = new Client(service.url())) {
      assertEquals(
          "application/problem+json",
          client.raw("GET /%zz HTTP/1.1\r\n\r\n").reply().is(400).type());
    }
  }

  @Test
  void onLoopbackOtherNamesAndWebPagesAreRefused() throws IOException {
    for (String host : List.of("localhost:80", "127.0.0.1", "[::1]:8080")) {
      call("GET /health", "", "Host: " + host).is(200);
    }
    for (String host : List.of("wms.example", "localhost.example", "127.0.0.1.example")) {
      call("GET /health", "", "Host: " + host).is(403);
    }
    call("POST /v1/reload", "", "Origin: http://wms.example").is(403);
  }

  @Test
  void aTokenGuardsAllButTheHealth() throws IOException {
    start(TOKEN, Duration.ofSeconds(60), 64 << 20);
    call("GET /health", "").is(200);
    call("GET /metrics", "").is(401);
    assertEquals("Bearer", call(ROUTES, ONE_PICK).is(401).headers().get("WWW-Authenticate"));
    Client.Reply wrong = call(ROUTES, ONE_PICK, "Authorization: Bearer " + TOKEN + "x").is(401);
    assertFalse(wrong.body().contains(TOKEN));
    assertEquals("Bearer error=\"invalid_token\"", wrong.headers().get("WWW-Authenticate"));
    // As a TLS proxy on this machine passes a request on.
    call(ROUTES, ONE_PICK, "Host: wms.example", "Authorization: Bearer " + TOKEN).is(200);
    call(ROUTES, ONE_PICK, "Host: wms.example").is(401);
    call(ROUTES, ONE_PICK, "Authorization: bearer " + TOKEN).is(200);
  }

  @Test
  void itDoesNotStartBeyondLoopbackWithoutAGoodTokenNorOnATakenPort() throws IOException {
    Path tokenFile = Files.writeString(folder.resolve("token"), "tiny\n");
    String port = String.valueOf(URI.create(service.url()).getPort());
    // Without a configuration, not even a broken guard would come to listen.
    String[][] cases = {
      {"--host", "0.0.0.0", "PICKPATH_TOKEN", "/none.json"},
      {"--token-file", tokenFile.toString(), "at least 16", "/none.json"},
      {"--port", port, "cannot listen", "/pickpath.json"},
    };
    for (String[] bad : cases) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      assertEquals(
          2,
          Main.run(err, err, "serve", "--config", folder + bad[3], "--warm-up=0s", bad[0], bad[1]));
      String message = err.toString(StandardCharsets.UTF_8);
      assertTrue(message.contains(bad[2]) && !message.contains("tiny"), message);
    }
  }

  @Test
  void tooMuchIsRefusedAndTheRefusalArrives() throws Exception {
    call(ROUTES, " ".repeat(20 << 20)).is(413, "1048576 bytes");
    try (Client client = new Client(service.url())) {
      client.raw(Client.head(ROUTES, 1L << 40)).reply().is(413);
    }
    try (Client client = new Client(service.url())) {
      client.raw(ROUTES + " HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n");
      client.raw(("10000\r\n" + " ".repeat(1 << 16) + "\r\n").repeat(40)).reply().is(413);
    }
    start(null, Duration.ofSeconds(60), 4 << 20);
    String wideAnswer = "location," + "n".repeat(5000) + "\n" + "A-03,x\n".repeat(2000);
    call(ROUTES, wideAnswer, CSV).is(413, "memory");
    call(BATCHES + "?totes=8", "order,location\n" + "1,A-03\n".repeat(5000), CSV).is(413, "memory");
    awaitMetric(service.url(), "pickpath_http_held_bytes 0");
  }
}
