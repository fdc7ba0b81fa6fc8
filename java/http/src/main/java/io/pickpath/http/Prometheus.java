package io.pickpath.http;

import io.pickpath.app.internal.service.Catalog;
import io.pickpath.app.internal.service.Counters;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;

/** The service's counts in Prometheus's text format. No label comes from a request. */
final class Prometheus {
  static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final Catalog<Counters> catalog;
  private final FeedbackQueues queues;
  private final MemoryLimit memory;
  private final Map<Integer, LongAdder> statuses = new ConcurrentSkipListMap<>();

  Prometheus(Catalog<Counters> catalog, FeedbackQueues queues, MemoryLimit memory) {
    this.catalog = catalog;
    this.queues = queues;
    this.memory = memory;
  }

  void count(int status) {
    statuses.computeIfAbsent(status, first -> new LongAdder()).increment();
  }

  String text() {
    Page page = new Page(catalog.entries());
    page.family("http_requests_total", "counter", "Answers by status.");
    statuses.forEach((status, count) -> page.sample("{status=\"" + status + "\"}", count.sum()));
    page.family("http_jobs", "gauge", "Requests that work or wait.");
    queues
        .queues()
        .forEach(queue -> page.sample("{queue=\"" + queue.name() + "\"}", queue.occupied()));
    page.family("http_restarts_total", "counter", "Jobs that gave way and began again.");
    page.sample("", queues.restarts());
    page.family("http_held_bytes", "gauge", "Memory set aside for large requests.");
    page.sample("", memory.heldBytes());
    page.counter("routes_total", "Lists and carts routed.", Counters::routes);
    page.counter("unproven_routes_total", "Routes not proven shortest.", Counters::unprovenRoutes);
    page.counter(
        "fallbacks_total",
        "Routes made in Java, as the library did not load.",
        Counters::fallbacks);
    page.counter("failures_total", "Jobs, lists and orders that failed.", Counters::failures);
    page.counter("reloads_total", "Reloads that took effect.", Counters::swaps);
    page.counter(
        "refused_reloads_total",
        "Reloads that left the old warehouse in use.",
        Counters::refusedSwaps);
    page.family(
        "job_seconds", "summary", "The time of a job with its wait, since the service started.");
    page.warehouses.forEach(
        (label, counters) -> {
          for (int percent : new int[] {50, 99}) {
            page.sample(
                "{" + label + ",quantile=\"" + percent / 100.0 + "\"}",
                counters.latencyPercentile(percent).toNanos() / 1e9);
          }
          page.sample("_sum{" + label + "}", counters.totalLatency().toNanos() / 1e9);
          page.sample("_count{" + label + "}", counters.calls());
        });
    return page.text.toString();
  }

  private static final class Page {
    final StringBuilder text = new StringBuilder();
    final Map<String, Counters> warehouses = new LinkedHashMap<>();
    private String family = "";

    Page(Map<String, Catalog.Entry<Counters>> entries) {
      entries.forEach(
          (name, entry) -> {
            String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            warehouses.put("warehouse=\"" + escaped + "\"", entry.counters());
          });
    }

    void family(String name, String type, String help) {
      family = "pickpath_" + name;
      text.append("# HELP " + family + " " + help + "\n# TYPE " + family + " " + type + "\n");
    }

    void sample(String suffix, Number value) {
      text.append(family + suffix + " " + value + "\n");
    }

    void counter(String name, String help, ToLongFunction<Counters> count) {
      family(name, "counter", help);
      warehouses.forEach(
          (label, counters) -> sample("{" + label + "}", count.applyAsLong(counters)));
    }
  }
}
