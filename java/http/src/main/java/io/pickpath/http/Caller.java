package io.pickpath.http;

import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.service.Counters;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/**
 * The sender of one request, who writes options as JSON members. What the command line would say on
 * standard error goes into headers, so that the body equals its standard output.
 */
final class Caller implements Audience {
  /** Proxies refuse an answer with over 4 KB of headers. */
  private static final int ROOM = 3000;

  private static final int LONGEST_MESSAGE = 600;

  private final Exchange exchange;
  private final List<String> messages = new ArrayList<>();
  private int room = ROOM;
  private int leftOut;
  private Counters.Tally tally = Counters.Tally.FAILED;

  Caller(Exchange exchange) {
    this.exchange = exchange;
  }

  @Override
  public String spell(Option<?> option) {
    return "'" + Operation.member(option) + "'";
  }

  @Override
  public void warn(String message) {
    String encoded = room < LONGEST_MESSAGE ? null : encode(message);
    if (encoded == null) {
      leftOut++;
    } else {
      messages.add(encoded);
      room -= encoded.length() + "Pickpath-Warning: \r\n".length();
    }
  }

  @Override
  public void error(String message) {
    warn(message);
  }

  @Override
  public void count(int routes, int unproven, int failures) {
    tally = new Counters.Tally(routes, unproven, failures);
  }

  @Override
  public Optional<Duration> patience() {
    exchange.requireWanted();
    return Optional.of(exchange.timeLeft());
  }

  Counters.Tally tally() {
    return tally;
  }

  void addMessagesTo(HttpFields.Mutable headers) {
    messages.forEach(message -> headers.add("Pickpath-Warning", message));
    if (leftOut > 0) {
      headers.add("Pickpath-Warning", "and " + leftOut + " more");
    }
    headers.put(HttpHeader.VARY, "Accept");
    // A picture or a page holds no script, and a browser is told to run none.
    headers.put("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
  }

  /** Percent-encodes all but ASCII, and the commas and quotes at which a client splits headers. */
  private static String encode(String message) {
    StringBuilder text = new StringBuilder();
    for (byte b : message.getBytes(StandardCharsets.UTF_8)) {
      boolean beginsCharacter = (b & 0xc0) != 0x80;
      if (text.length() > LONGEST_MESSAGE - 15 && beginsCharacter) {
        return text + "...";
      }
      text.append(
          b >= ' ' && b < 0x7f && b != '%' && b != ',' && b != '"'
              ? String.valueOf((char) b)
              : String.format(Locale.ROOT, "%%%02X", b));
    }
    return text.toString();
  }
}
