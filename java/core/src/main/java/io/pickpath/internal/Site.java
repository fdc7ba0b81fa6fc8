package io.pickpath.internal;

import io.pickpath.PickList;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.route.Request;

/** A warehouse as the algorithms see it. */
public interface Site {
  Floor floor();

  /** The place of a code, or a negative number if it is unknown. */
  long find(String code);

  /** The list as places, a line each. Throws unless all are known and some walk visits them. */
  Request request(PickList list);
}
