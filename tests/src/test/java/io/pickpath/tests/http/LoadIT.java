package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The hard requests here would run for hours, so no outcome depends on how fast the machine is. */
class LoadIT extends ServiceFixture {
  private static final String ENDLESS = BATCHES + "?maxOrders=8&effort=100000";
  private static final String SLOW_JOBS = "pickpath_http_jobs{queue=\"slow\"} ";

  @BeforeEach
  void allowHours() {
    start(null, Duration.ofHours(10), 256 << 20);
  }

  private Client endless() throws IOException {
    return new Client(service.url()).send(ENDLESS, manyOrders(), CSV);
  }

  @Test
  void aListAndANextCartPassHardRequestsWhichEndWhenTheirClientsGo() throws Exception {
    String next = BATCHES + "?maxOrders=4&next=1&effort=0.01";
    String cart = call(next, example("orders.csv"), CSV).is(200, "waiting").body();
    try (Client working = endless();
        Client waiting = endless()) {
      awaitMetric(service.url(), SLOW_JOBS + 2);
      call(ROUTES, ONE_PICK).is(200);
      assertEquals(cart, call(next, example("orders.csv"), CSV).is(200).body());
      call("GET /metrics", "").is(200, SLOW_JOBS + 2, "pickpath_http_restarts_total 1\n");
      waiting.endSending().reply().is(499, "cancelled");
      working.endSending().reply().is(499, "cancelled");
    }
    endless().close();
    awaitMetric(service.url(), "pickpath_http_requests_total{status=\"499\"} 3");
    awaitJobs(service.url(), 0);
    awaitMetric(service.url(), "pickpath_http_held_bytes 0");
  }

  @Test
  void aPipelinedRequestIsNotTakenForTheEndOfItsConnection() throws Exception {
    try (Client client = new Client(service.url())) {
      client.send(BATCHES + "?maxOrders=8&timeLimit=600ms", manyOrders(), CSV);
      awaitJobs(service.url(), 1);
      client.send(ROUTES, ONE_PICK).reply().is(200, "\"batches\"");
      client.reply().is(200, "\"routes\"");
    }
  }

  @Test
  void lateWorkAndALateBodyAreEnded() throws Exception {
    start(null, Duration.ofMillis(500), 64 << 20);
    assertEquals(
        "1", call(ENDLESS, manyOrders(), CSV).is(503, "500 ms").headers().get("Retry-After"));
    awaitJobs(service.url(), 0);
    try (Client client = new Client(service.url())) {
      Client.Reply late = client.raw(Client.head(ROUTES, 100) + "{").reply().is(503, "500 ms");
      assertEquals("1", late.headers().get("Retry-After"));
    }
  }

  @Test
  void aFullQueueRefusesItsOwnKindOnly() throws Exception {
    // The memory makes each of these large, so that it starts in the last queue.
    start(null, Duration.ofHours(10), 12 << 20);
    List<Client> batches = new ArrayList<>();
    while (batches.size() < 17) {
      batches.add(endless());
    }
    awaitMetric(service.url(), SLOW_JOBS + 17);
    assertEquals(
        "1", call(ENDLESS, manyOrders(), CSV).is(503, "full").headers().get("Retry-After"));
    call(ROUTES, ONE_PICK).is(200);
    for (Client batch : batches) {
      batch.close();
    }
    awaitJobs(service.url(), 0);
  }

  @Test
  void stoppingWaitsForAnAnswerThatIsReadSlowly() throws Exception {
    String wide = "location," + "n".repeat(5000) + "\n" + "A-03,x\n".repeat(6000);
    try (Client idle = new Client(service.url());
        Client client = new Client(service.url())) {
      idle.send("GET /health", "").reply().is(200);
      client.send(ROUTES, wide, CSV).awaitReply();
      FutureTask<Void> stopping = new FutureTask<>(service::close, null);
      new Thread(stopping).start();
      // Longer than Jetty by default waits for a silent connection when it stops.
      Thread.sleep(1500);
      assertTrue(client.reply().body().endsWith("}]}]}\n"));
      stopping.get();
    }
  }

  static String manyOrders() {
    Random random = new Random(1);
    return IntStream.range(0, 2000)
        .mapToObj(
            line ->
                line / 4
                    + ","
                    + (char) ('A' + random.nextInt(8))
                    + "-0"
                    + (1 + random.nextInt(9))
                    + "\n")
        .collect(Collectors.joining("", "order,location\n", ""));
  }
}
