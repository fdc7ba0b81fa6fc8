package io.pickpath.internal.problem;

import org.jspecify.annotations.Nullable;

/** A list whose codes are resolved: the request for a method, and the way back to the lines. */
public final class Job {
  private final String[] codes;
  private final Request request;
  private final int @Nullable [] lines;

  /**
   * Ties a request to its list.
   *
   * @param lines the list's index of each of the request's places, then of each unknown line that
   *     is kept; null if the places are the lines
   */
  public Job(String[] codes, Request request, int @Nullable [] lines) {
    this.codes = codes;
    this.request = request;
    this.lines = lines;
  }

  public String[] codes() {
    return codes;
  }

  public Request request() {
    return request;
  }

  public int stopCount() {
    return lines == null ? codes.length : lines.length;
  }

  public int lineIndex(int place) {
    return lines == null ? place : lines[place];
  }
}
