package io.pickpath.internal.natives;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets an interrupt end a call into native code, which cannot see Java's flag. It poses as a
 * channel, since the JDK has the interrupting thread close the channel that a thread is blocked on.
 * No thread has to stand watch.
 */
public final class OnInterrupt extends AbstractInterruptibleChannel {
  private final Runnable stop;
  private boolean hasReturned;

  private OnInterrupt(Runnable stop) {
    this.stop = stop;
  }

  /**
   * Makes the call. If this thread is interrupted before or meanwhile, {@code stop} runs once, on
   * any thread, and never after this method has returned. The thread stays interrupted.
   */
  public static <T extends @Nullable Object> T call(Supplier<T> call, Runnable stop) {
    OnInterrupt channel = new OnInterrupt(stop);
    channel.begin();
    try {
      return call.get();
    } finally {
      channel.finish();
    }
  }

  @Override
  protected synchronized void implCloseChannel() {
    if (!hasReturned) {
      stop.run();
    }
  }

  private void finish() {
    synchronized (this) {
      hasReturned = true;
    }
    try {
      end(true);
    } catch (AsynchronousCloseException interrupted) {
      // The call has its best answer so far, and the flag tells the caller.
    }
  }
}
