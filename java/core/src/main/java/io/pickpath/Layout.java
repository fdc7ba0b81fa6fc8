package io.pickpath;

import java.util.List;
import java.util.Optional;

/**
 * Where a picker can walk. Immutable. Lengths are in any one unit and are rounded to 0.001 of it.
 */
public sealed interface Layout permits AisleLayout, GraphLayout, StoreyLayout {
  /** Where routes start and end unless their list says otherwise. */
  Point depot();

  /** The centre lines of all walkways, for drawing. */
  List<Walkway> walkways();

  /** The site's times, if seconds are what is minimised on it. */
  default Optional<Times> times() {
    return Optional.empty();
  }
}
