package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * Where an open route may begin and end.
 *
 * @param start the position of the stop where it begins, or {@link #FREE}
 * @param end likewise where it ends
 * @param free how many ends are to be chosen among the stops
 * @param tolls by position, what choosing a stop costs; null for nothing, as it must be for two
 *     ends
 */
@SuppressWarnings("ArrayRecordComponent")
record Ends(int start, int end, int free, long @Nullable [] tolls) {
  static final int FREE = -1;

  static Ends between(int start, int end) {
    return new Ends(start, end, (start == FREE ? 1 : 0) + (end == FREE ? 1 : 0), null);
  }

  long toll(int position) {
    return tolls == null ? 0 : tolls[position];
  }
}
