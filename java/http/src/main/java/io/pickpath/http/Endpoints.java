package io.pickpath.http;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.service.Catalog;
import io.pickpath.app.internal.service.Counters;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/** Sends each request to what its path names. */
final class Endpoints extends Handler.Abstract {
  private static final Pattern IN_WAREHOUSE = Pattern.compile("/v1/warehouses/([^/]+)/([a-z]+)");

  private final Catalog<Counters> catalog;
  private final Settings settings;
  private final MemoryLimit memory;
  private final FeedbackQueues queues;
  private final Watchdog watchdog;

  /** A reload holds a second copy of each warehouse. */
  private final WorkQueue reloads = new WorkQueue("reload", 1, 4);

  private final Access access;
  private final Prometheus metrics;
  private final boolean isCounted;

  Endpoints(Catalog<Counters> catalog, Settings settings, Scheduler scheduler, boolean isCounted) {
    this.isCounted = isCounted;
    this.catalog = catalog;
    this.settings = settings;
    memory = new MemoryLimit(settings.memory());
    queues = FeedbackQueues.forProcessors(settings.threads());
    watchdog = new Watchdog(scheduler, queues);
    access = new Access(settings);
    metrics = new Prometheus(catalog, queues, memory);
  }

  /** Each request that works or waits has a thread. */
  int mostRequests() {
    return reloads.size() + queues.queues().stream().mapToInt(WorkQueue::size).sum();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = new Exchange(request, response, callback, settings, memory, metrics::count);
    try {
      String path = request.getHttpURI().getPath();
      access.requireOwnName(request);
      if (!path.equals("/health")) {
        access.requireToken(request);
      }
      dispatch(path, exchange);
    } catch (RuntimeException e) {
      exchange.refuse(Refusal.of(e));
    }
    return true;
  }

  /** Answers what Jetty refuses itself: broken HTTP, and requests that come while it stops. */
  boolean answerError(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    String detail =
        status == HttpStatus.SERVICE_UNAVAILABLE_503
            ? "The service is stopping."
            : HttpStatus.isServerError(status)
                ? "The service could not answer."
                : "The request is not HTTP that the service reads. Check its address and headers.";
    new Exchange(request, response, callback, settings, memory, metrics::count)
        .refuse(new Refusal(status, detail));
    return true;
  }

  private void dispatch(String path, Exchange exchange) {
    Matcher inWarehouse = IN_WAREHOUSE.matcher(path);
    if (inWarehouse.matches()) {
      String name = URIUtil.decodePath(inWarehouse.group(1));
      Operation operation = Operation.at(inWarehouse.group(2)).orElse(null);
      if (operation != null) {
        post(exchange, body -> run(operation, name, body, exchange));
        return;
      }
      if (inWarehouse.group(2).equals("reload")) {
        post(exchange, body -> reload(name, exchange));
        return;
      }
    }
    switch (path) {
      case "/v1/reload" -> post(exchange, body -> reload(null, exchange));
      case "/v1/warehouses" -> get(exchange, Json.TYPE, this::warehouses);
      case "/health" ->
          get(
              exchange,
              Json.TYPE,
              () -> Json.object(json -> json.writeStringField("status", "ready")));
      case "/metrics" -> get(exchange, Prometheus.TYPE, metrics::text);
      case "/openapi.json" -> get(exchange, Json.TYPE, () -> OpenApi.document(exchange.request()));
      default ->
          throw new Refusal(
              HttpStatus.NOT_FOUND_404, "There is no such address. /openapi.json lists them.");
    }
  }

  private static void get(Exchange exchange, String type, Supplier<String> text) {
    if (allows(exchange, "GET", "HEAD")) {
      exchange.answer(type, text.get());
    }
  }

  private static void post(Exchange exchange, Consumer<Body> work) {
    if (allows(exchange, "POST")) {
      exchange.withBody(work);
    }
  }

  private static boolean allows(Exchange exchange, String... methods) {
    boolean allowed = Arrays.asList(methods).contains(exchange.request().getMethod());
    if (!allowed) {
      exchange.refuse(
          new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Use " + methods[0] + " here."),
          headers -> headers.put(HttpHeader.ALLOW, String.join(", ", methods)));
    }
    return allowed;
  }

  private Catalog.Entry<Counters> entry(String name) {
    try {
      return catalog.entry(name);
    } catch (InvalidInputException e) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, String.valueOf(e.getMessage()));
    }
  }

  private void run(Operation operation, String name, Body body, Exchange exchange) {
    Catalog.Entry<Counters> entry = entry(name);
    boolean isLarge = memory.isLarge(operation.bytesAtWork(body));
    long start = System.nanoTime();
    Counters.Tally tally = Counters.Tally.FAILED;
    BufferedAnswer answer;
    try {
      answer =
          watchdog.watch(
              exchange,
              () ->
                  queues.run(
                      isLarge,
                      exchange::timeLeft,
                      () -> operation.run(entry.loaded(), body, exchange)));
      tally = answer.caller().tally();
    } finally {
      if (isCounted) {
        entry.counters().addCall(tally, catalog.fellBack(), System.nanoTime() - start);
      }
    }
    exchange.send(
        HttpStatus.OK_200, answer.type(), answer.blocks(), answer.caller()::addMessagesTo);
  }

  private void reload(@Nullable String name, Exchange exchange) {
    reloads.enter(exchange.timeLeft());
    try {
      if (name == null) {
        catalog.reloadAll();
      } else {
        catalog.reload(name);
      }
    } catch (InvalidInputException e) {
      boolean isKnown = name == null || catalog.names().contains(name);
      throw new Refusal(isKnown ? HttpStatus.CONFLICT_409 : HttpStatus.NOT_FOUND_404, e);
    } finally {
      reloads.leave();
    }
    exchange.answer(Json.TYPE, warehouses());
  }

  private String warehouses() {
    return Json.object(
        json -> {
          json.writeArrayFieldStart("warehouses");
          for (Map.Entry<String, Catalog.Entry<Counters>> entry : catalog.entries().entrySet()) {
            LoadedWarehouse loaded = entry.getValue().loaded();
            json.writeStartObject();
            json.writeStringField("name", entry.getKey());
            json.writeStringField("unit", loaded.unit());
            json.writeNumberField("locations", loaded.warehouse().codes().size());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeStringField("engine", catalog.engine().name().toLowerCase(Locale.ROOT));
        });
  }
}
