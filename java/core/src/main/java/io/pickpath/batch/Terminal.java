package io.pickpath.batch;

import io.pickpath.PickList;
import io.pickpath.internal.Limits;
import java.util.List;

/** Where a walk starts or ends: at a location, anywhere, or where nothing is said. */
record Terminal(List<String> codes, boolean isAnywhere) {
  static final Terminal UNSAID = new Terminal(List.of(), false);
  static final Terminal ANYWHERE = new Terminal(List.of(), true);

  static Terminal at(String code, String role) {
    return new Terminal(List.of(Limits.requireName(code, role)), false);
  }

  boolean isSaid() {
    return isAnywhere || !codes.isEmpty();
  }

  Terminal or(Terminal other) {
    return isSaid() ? this : other;
  }

  void start(PickList.Builder list) {
    if (isAnywhere) {
      list.startAnywhere();
    } else if (isSaid()) {
      list.start(codes.get(0));
    }
  }

  void end(PickList.Builder list) {
    if (isAnywhere) {
      list.endAnywhere();
    } else if (isSaid()) {
      list.end(codes.get(0));
    }
  }
}
