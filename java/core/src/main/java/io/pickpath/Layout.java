package io.pickpath;

import java.util.List;

/**
 * Where a picker can walk. Immutable. Lengths are in any one unit and are rounded to 0.001 of it.
 */
public sealed interface Layout permits AisleLayout, GraphLayout {
  /** Where routes start and end unless their list says otherwise. */
  Point depot();

  /** The centre lines of all walkways, for drawing. */
  List<Walkway> walkways();
}
