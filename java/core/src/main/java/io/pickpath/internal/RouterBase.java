package io.pickpath.internal;

/** The hidden base of {@code PickRouter}, through which a batcher shares its threads. */
public abstract class RouterBase {
  final Threads threads;

  protected RouterBase(Threads threads) {
    this.threads = threads;
  }
}
