package io.pickpath.http;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import java.util.Locale;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** A request that gets a problem (RFC 9457) in place of its answer. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final @Nullable InputProblem problem;

  Refusal(int status, String detail) {
    super(detail, null, false, false);
    this.status = status;
    problem = null;
  }

  Refusal(int status, InvalidInputException cause) {
    super(cause.getMessage(), null, false, false);
    this.status = status;
    problem = cause.problem();
  }

  static Refusal badInput(String detail) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, detail);
  }

  static Refusal busy(String detail) {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, detail);
  }

  static Refusal full() {
    return busy("The service is full. Try again shortly.");
  }

  /** An unforeseen failure goes to the log, and the caller learns nothing of the code. */
  static Refusal of(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof InvalidInputException bad) {
      return new Refusal(HttpStatus.BAD_REQUEST_400, bad);
    }
    System.getLogger("io.pickpath")
        .log(System.Logger.Level.ERROR, "a request failed: " + failure, failure);
    return failure instanceof OutOfMemoryError
        ? busy("The service ran out of memory. Send less at once, or give it a larger heap.")
        : new Refusal(
            HttpStatus.INTERNAL_SERVER_ERROR_500, "The service failed; its log says why.");
  }

  int status() {
    return status;
  }

  String toJson() {
    return Json.object(
        json -> {
          json.writeStringField("type", "about:blank");
          json.writeStringField("title", HttpStatus.getMessage(status));
          json.writeNumberField("status", status);
          json.writeStringField("detail", getMessage());
          if (problem != null) {
            json.writeStringField(
                "kind", problem.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            Json.optional(json, "source", problem.file());
            if (problem.line().isPresent()) {
              json.writeNumberField("line", problem.line().getAsLong());
            }
            Json.optional(json, "column", problem.column());
            Json.optional(json, "value", problem.value());
          }
        });
  }
}
