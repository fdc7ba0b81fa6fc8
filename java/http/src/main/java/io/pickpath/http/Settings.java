package io.pickpath.http;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.Source;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the service listens, and its limits.
 *
 * @param token what callers must send as a bearer token; null for none, on loopback only
 * @param maxBody in bytes
 * @param requestTime from a request's head to its answer
 * @param threads the processors that the service may count on
 * @param memory the bytes that all requests together may hold
 * @param warmUp the longest that the service calls itself before it listens
 */
public record Settings(
    String host,
    int port,
    @Nullable String token,
    long maxBody,
    Duration requestTime,
    int threads,
    long memory,
    Duration warmUp) {
  private static final long MB = 1 << 20;
  private static final String TOKEN_VARIABLE = "PICKPATH_TOKEN";
  private static final int SHORTEST_TOKEN = 16;

  private static final Option<String> HOST =
      Option.text(
          "host", "ADDRESS", "Listen here (default 127.0.0.1). Beyond loopback a token is needed.");
  private static final Option<Integer> PORT =
      Option.count("port", "Listen on this port (default 8080); 0 takes a free one.");
  private static final Option<Source> TOKEN_FILE =
      Option.input(
          "tokenFile",
          "Holds the bearer token that callers must send; or set " + TOKEN_VARIABLE + ".");
  private static final Option<Double> MAX_BODY =
      Option.number("maxBody", "MB", "The largest body of a request (default 8).");
  private static final Option<Duration> REQUEST_TIME =
      Option.duration("requestTime", "The longest that a request may take (default 30s).");
  private static final Option<Integer> THREADS =
      Option.count("threads", "The processors to count on (default: all).");
  private static final Option<Duration> WARM_UP =
      Option.duration(
          "warmUp", "Route made-up lists for at most this long before listening (default 4s).");

  public static final List<Option<?>> OPTIONS =
      List.of(HOST, PORT, TOKEN_FILE, MAX_BODY, REQUEST_TIME, THREADS, WARM_UP);

  public static Settings of(Arguments arguments) {
    Audience audience = arguments.audience();
    Runtime runtime = Runtime.getRuntime();
    Settings settings =
        new Settings(
            arguments.find(HOST).orElse("127.0.0.1"),
            arguments.find(PORT).orElse(8080),
            arguments.find(TOKEN_FILE).map(Settings::read).orElse(System.getenv(TOKEN_VARIABLE)),
            (long) (arguments.find(MAX_BODY).orElse(8.0) * MB),
            arguments.find(REQUEST_TIME).orElse(Duration.ofSeconds(30)),
            arguments.find(THREADS).orElse(runtime.availableProcessors()),
            runtime.maxMemory() / 2,
            arguments.find(WARM_UP).orElse(Duration.ofSeconds(4)));
    require(
        settings.port >= 0 && settings.port <= 65_535,
        audience.spell(PORT) + " must be 0 to 65535.");
    require(
        settings.maxBody > 0 && settings.maxBody <= 1024 * MB,
        audience.spell(MAX_BODY) + " must be over 0 and at most 1024.");
    require(
        settings.requestTime.toMillis() > 0 && settings.requestTime.toHours() < 24,
        audience.spell(REQUEST_TIME) + " must be at least 1ms and under 24h.");
    require(
        settings.threads >= 1 && settings.threads <= 1024,
        audience.spell(THREADS) + " must be 1 to 1024.");
    require(settings.warmUp.toHours() < 1, audience.spell(WARM_UP) + " must be under 1h.");
    String token = settings.token;
    require(
        token != null || settings.isLoopback(),
        "others can reach "
            + settings.host
            + ", so callers need a token. Set "
            + TOKEN_VARIABLE
            + ", or name a file that holds one with "
            + audience.spell(TOKEN_FILE)
            + ".");
    require(
        token == null || token.matches("[!-~]{" + SHORTEST_TOKEN + ",}"),
        "the token must be at least "
            + SHORTEST_TOKEN
            + " ASCII characters, without spaces. Make one with: openssl rand -hex 16");
    return settings;
  }

  private static String read(Source file) {
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(4096), StandardCharsets.UTF_8).replace("\ufeff", "").strip();
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read. Check the path.", e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException(otherwise);
    }
  }

  /** Returns the settings of the service that the warm-up calls. No request outlasts that. */
  Settings twin(InetAddress address, String secret) {
    return new Settings(
        address.getHostAddress(), 0, secret, MB, warmUp, threads, memory, Duration.ZERO);
  }

  boolean isLoopback() {
    try {
      return Stream.of(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (IOException e) {
      throw new InvalidInputException(
          "there is no address '" + host + "'. Name one of this machine's.", e);
    }
  }

  /** Without the token. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}
