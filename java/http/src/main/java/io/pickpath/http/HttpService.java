package io.pickpath.http;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.app.internal.service.Catalog;
import io.pickpath.app.internal.service.Counters;
import io.pickpath.formats.Source;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The warehouses of a configuration, served over HTTP by an embedded Jetty. */
public final class HttpService implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 1000;
  private static final Duration IDLE = Duration.ofSeconds(30);

  /** Threads beyond those in the queues, so that a full service can still refuse and report. */
  private static final int SPARE_THREADS = 32;

  /** Held, since a logger that is collected forgets its level. */
  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  private final Server server;
  private final ServerConnector connector;
  private final GracefulHandler requests;
  private final Duration longestStop;
  private final String host;

  HttpService(Catalog<Counters> catalog, Settings settings, boolean isCounted) {
    JETTY_LOG.setLevel(Level.WARNING);
    QueuedThreadPool threads = new QueuedThreadPool();
    threads.setName("pickpath-http");
    server = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // A warehouse's name may hold a slash or a percent sign. No path leads to a file.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "names",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    host = settings.host();
    connector.setHost(host);
    connector.setPort(settings.port());
    connector.setIdleTimeout(IDLE.toMillis());
    // Or an answer that is being read slowly is cut off a second after the service begins to stop.
    connector.setShutdownIdleTimeout(IDLE.toMillis());
    connector.setAcceptQueueSize(MOST_CONNECTIONS);
    server.addConnector(connector);
    server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server));
    Endpoints endpoints = new Endpoints(catalog, settings, server.getScheduler(), isCounted);
    threads.setMaxThreads(endpoints.mostRequests() + SPARE_THREADS);
    requests = new GracefulHandler(endpoints);
    server.setHandler(requests);
    server.setErrorHandler(endpoints::answerError);
    longestStop = settings.requestTime().plus(IDLE);
  }

  /** Reads the configuration, prepares its routers, warms up, and only then listens. */
  public static HttpService start(Source configuration, Settings settings) {
    if (settings.token() == null && !settings.isLoopback()) {
      throw new IllegalArgumentException("beyond loopback a token is needed");
    }
    Catalog<Counters> catalog = new Catalog<>(configuration, null, Counters::new);
    WarmUp.run(catalog, settings);
    HttpService service = new HttpService(catalog, settings, true);
    try {
      service.listen();
    } catch (IOException e) {
      service.close();
      throw new InvalidInputException(
          "cannot listen on "
              + settings
              + " ("
              + e.getMessage()
              + "). Choose another port or address.",
          e);
    }
    return service;
  }

  void listen() throws IOException {
    try {
      server.start();
    } catch (Exception e) {
      throw new IOException((e.getCause() != null ? e.getCause() : e).getMessage(), e);
    }
  }

  int port() {
    return connector.getLocalPort();
  }

  public String url() {
    boolean needsBrackets = host.contains(":") && !host.startsWith("[");
    return "http://" + (needsBrackets ? "[" + host + "]" : host) + ":" + port();
  }

  /** Waits until the service has been closed. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Takes no more requests, and finishes those under way. */
  @Override
  public void close() {
    try {
      try {
        CompletableFuture<Void> unused = connector.shutdown();
        // Waits for the answers only, and not for idle connections to close.
        requests.shutdown().get(longestStop.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        JETTY_LOG.warning("stopped while a caller had not yet taken its answer");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        server.stop();
      }
    } catch (Exception e) {
      throw new PickpathException("the service did not stop in order: " + e, e);
    }
  }
}
