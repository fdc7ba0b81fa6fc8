package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.internal.Limits;
import java.util.Collection;
import java.util.List;

/** Where a walk starts or ends: at the best of some locations, anywhere, or else at the depot. */
record Terminal(List<String> codes, boolean isAnywhere) {
  static final Terminal DEPOT = new Terminal(List.of(), false);
  static final Terminal ANYWHERE = new Terminal(List.of(), true);

  static Terminal at(String code, String role) {
    return at(List.of(Limits.requireName(code, role)), role);
  }

  static Terminal at(Collection<String> codes, String role) {
    if (codes.isEmpty()) {
      throw new InvalidInputException("no " + role + " is given; give at least one");
    }
    return new Terminal(
        codes.stream().map(code -> Limits.requireName(code, role)).distinct().sorted().toList(),
        false);
  }

  boolean isDepot() {
    return !isAnywhere && codes.isEmpty();
  }

  boolean isChoice() {
    return codes.size() > 1;
  }

  void start(PickList.Builder list) {
    if (isAnywhere) {
      list.startAnywhere();
    } else if (!isDepot()) {
      list.startAtAnyOf(codes);
    }
  }

  void end(PickList.Builder list) {
    if (isAnywhere) {
      list.endAnywhere();
    } else if (!isDepot()) {
      list.endAtAnyOf(codes);
    }
  }
}
