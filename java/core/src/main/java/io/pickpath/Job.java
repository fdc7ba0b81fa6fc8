package io.pickpath;

import io.pickpath.internal.route.Request;
import org.jspecify.annotations.Nullable;

/** A list whose codes are resolved: the request for a strategy, and the way back to the lines. */
final class Job {
  private final String[] codes;
  private final Request request;
  private final int @Nullable [] lines;

  /**
   * Ties a request to its list.
   *
   * @param lines the list's index of each of the request's places, then of each unknown line that
   *     is kept; null if the places are the lines
   */
  Job(String[] codes, Request request, int @Nullable [] lines) {
    this.codes = codes;
    this.request = request;
    this.lines = lines;
  }

  String[] codes() {
    return codes;
  }

  Request request() {
    return request;
  }

  int stopCount() {
    return lines == null ? codes.length : lines.length;
  }

  int lineIndex(int place) {
    return lines == null ? place : lines[place];
  }
}
