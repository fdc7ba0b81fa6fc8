package io.pickpath.study.internal.instance;

import io.pickpath.PickList;
import io.pickpath.Warehouse;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A warehouse with its pick lists, in the order in which they are studied. */
public record WarehouseLists(Warehouse warehouse, Map<Instance, PickList> lists)
    implements InstanceSet {
  @Override
  public List<Instance> instances() {
    return List.copyOf(lists.keySet());
  }

  public PickList list(Instance instance) {
    return Objects.requireNonNull(lists.get(instance));
  }
}
