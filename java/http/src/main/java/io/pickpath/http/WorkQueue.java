package io.pickpath.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** So many requests work at once, so many more wait in their order, and the rest are refused. */
final class WorkQueue {
  private final String name;
  private final int size;
  private final Semaphore places;
  private final Semaphore workers;

  WorkQueue(String name, int working, int waiting) {
    this.name = name;
    size = working + waiting;
    places = new Semaphore(size);
    workers = new Semaphore(working, true);
  }

  /** Waits until the request may work. It is refused if there is no place, or on an interrupt. */
  void enter(Duration longestWait) {
    if (!places.tryAcquire()) {
      throw Refusal.full();
    }
    try {
      if (workers.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    places.release();
    throw Refusal.full();
  }

  /** Enters only if the request may work at once, ahead of nobody. */
  boolean tryEnter() {
    if (!places.tryAcquire()) {
      return false;
    }
    boolean mayWork = !workers.hasQueuedThreads() && workers.tryAcquire();
    if (!mayWork) {
      places.release();
    }
    return mayWork;
  }

  void leave() {
    workers.release();
    places.release();
  }

  String name() {
    return name;
  }

  int size() {
    return size;
  }

  int occupied() {
    return size - places.availablePermits();
  }
}
