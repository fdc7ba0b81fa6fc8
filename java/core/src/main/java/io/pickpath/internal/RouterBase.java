package io.pickpath.internal;

/** The hidden base of {@code PickRouter}, through which a batcher shares its threads. */
public abstract class RouterBase {
  final Workers workers;

  protected RouterBase(Workers workers) {
    this.workers = workers;
  }
}
