package io.pickpath.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Who may call: the holders of the token or, where there is none, this machine's own programs. */
final class Access {
  private static final String BEARER = "Bearer ";
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]", Pattern.CASE_INSENSITIVE);

  private final String host;

  private final byte @Nullable [] tokenDigest;

  Access(Settings settings) {
    host = settings.host();

    tokenDigest = settings.token() == null ? null : digest(settings.token());
  }

  /**
   * A web page could otherwise reach loopback, directly or by pointing its own name there. It
   * cannot know a token, so with one a proxy may pass on any name.
   */
  void requireOwnName(Request request) {
    if (tokenDigest != null) {
      return;
    }
    String name = request.getHttpURI().getHost();
    if (name != null && !name.equalsIgnoreCase(host) && !isLoopback(name)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "The Host header names another machine. Call localhost or "
              + host
              + ". Behind a proxy, give the service a token.");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null && !origin.equals("http://" + request.getHeaders().get(HttpHeader.HOST))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "A web page may not call this service. Call it from a server.");
    }
  }

  void requireToken(Request request) {
    if (tokenDigest == null) {
      return;
    }
    String token = token(request);
    // Digests have one length, so the time of the comparison tells nothing of the token.
    if (token == null || !MessageDigest.isEqual(tokenDigest, digest(token))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED_401,
          "Send the service's token as 'Authorization: Bearer TOKEN'.");
    }
  }

  static boolean isLoopback(String name) {
    return LOOPBACK.matcher(name).matches();
  }

  /** Returns the value of WWW-Authenticate, which by RFC 6750 has an error only if a token came. */
  static String challenge(Request request) {
    return token(request) == null ? "Bearer" : "Bearer error=\"invalid_token\"";
  }

  private static @Nullable String token(Request request) {
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    boolean isBearer = header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length());
    return isBearer ? header.substring(BEARER.length()).strip() : null;
  }

  private static byte[] digest(String token) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
