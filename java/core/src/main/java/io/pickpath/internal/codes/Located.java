package io.pickpath.internal.codes;

/**
 * The hidden base of {@code Warehouse}. It hands a warehouse's compiled form to {@link
 * Locations#of} in any package of the facade, and adds no member to the public API.
 */
public abstract class Located {
  final Locations locations;

  protected Located(Locations locations) {
    this.locations = locations;
  }
}
