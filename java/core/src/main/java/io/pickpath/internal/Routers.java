package io.pickpath.internal;

/** Reads a {@link RouterBase} for the facade's other packages, without adding to the API. */
public final class Routers {
  private Routers() {}

  public static boolean routesAnyList(RouterBase router) {
    return router.routesAnyList;
  }
}
