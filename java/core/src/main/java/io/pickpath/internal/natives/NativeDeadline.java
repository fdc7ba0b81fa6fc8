package io.pickpath.internal.natives;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.LongToIntFunction;

/** A deadline in native memory, which a search in C reads as it goes and an interrupt sets to 0. */
public final class NativeDeadline {
  /** Allocating one costs as much as a small search. */
  private static final Queue<NativeDeadline> SPARE = new ArrayBlockingQueue<>(64);

  static {
    NativeLibrary.bind(NativeDeadline.class);
  }

  private final ByteBuffer moment =
      ByteBuffer.allocateDirect(Long.BYTES).order(ByteOrder.nativeOrder());
  private final long address = NativeLibrary.address(moment);

  private NativeDeadline() {}

  /** Gives the search the address of a deadline so far ahead, and returns the search's status. */
  public static int call(long nanos, LongToIntFunction search) {
    NativeDeadline spare = SPARE.poll();
    NativeDeadline deadline = spare != null ? spare : new NativeDeadline();
    deadline.moment.putLong(0, nanos > Long.MAX_VALUE / 2 ? Long.MAX_VALUE : pp_deadline(nanos));
    try {
      return OnInterrupt.call(
          () -> search.applyAsInt(deadline.address), () -> deadline.moment.putLong(0, 0));
    } finally {
      SPARE.offer(deadline);
    }
  }

  private static native long pp_deadline(long nanos);
}
