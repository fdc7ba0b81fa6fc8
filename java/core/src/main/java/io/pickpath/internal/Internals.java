package io.pickpath.internal;

import io.pickpath.Warehouse;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets other packages look inside a warehouse without that becoming part of its public API. */
public final class Internals {
  private static volatile @Nullable Function<Warehouse, Site> finder;

  private Internals() {}

  /** Called by {@link Warehouse} as its class is initialised, so before any instance exists. */
  public static void open(Function<Warehouse, Site> siteFinder) {
    finder = siteFinder;
  }

  public static Site site(Warehouse warehouse) {
    return Objects.requireNonNull(finder).apply(warehouse);
  }
}
