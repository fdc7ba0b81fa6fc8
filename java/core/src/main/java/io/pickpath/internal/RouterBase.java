package io.pickpath.internal;

/** The hidden base of {@code PickRouter}, through which a batcher shares its threads. */
public abstract class RouterBase {
  final Workers workers;

  /** False if its solver may refuse a list that has a walk. */
  final boolean routesAnyList;

  protected RouterBase(Workers workers, boolean routesAnyList) {
    this.workers = workers;
    this.routesAnyList = routesAnyList;
  }
}
