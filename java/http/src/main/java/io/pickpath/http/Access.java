package io.pickpath.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Who may call: on loopback nobody who came by another name, and only holders of the token. */
final class Access {
  private static final String BEARER = "Bearer ";
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]", Pattern.CASE_INSENSITIVE);

  private final String host;
  private final boolean isLoopback;
  private final byte @Nullable [] tokenDigest;

  Access(Settings settings) {
    host = settings.host();
    isLoopback = settings.isLoopback();
    tokenDigest = settings.token() == null ? null : digest(settings.token());
  }

  /** A web page could otherwise reach loopback, directly or by pointing its own name there. */
  void requireOwnName(Request request) {
    String name = request.getHttpURI().getHost();
    if (isLoopback
        && name != null
        && !name.equalsIgnoreCase(host)
        && !LOOPBACK.matcher(name).matches()) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "The Host header names another machine. Call localhost or " + host + ".");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (tokenDigest == null
        && origin != null
        && !origin.equals("http://" + request.getHeaders().get(HttpHeader.HOST))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "A web page may not call this service. Call it from a server.");
    }
  }

  void requireToken(Request request) {
    if (tokenDigest == null) {
      return;
    }
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    boolean isBearer = header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length());
    // Digests have one length, so the time of the comparison tells nothing of the token.
    if (!isBearer
        || !MessageDigest.isEqual(tokenDigest, digest(header.substring(BEARER.length()).strip()))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED_401,
          "Send the service's token as 'Authorization: Bearer TOKEN'.");
    }
  }

  private static byte[] digest(String token) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
