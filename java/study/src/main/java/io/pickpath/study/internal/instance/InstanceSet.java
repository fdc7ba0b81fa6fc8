package io.pickpath.study.internal.instance;

import java.util.List;

/** Instances that share their distances: the lists of one warehouse, or a single matrix. */
public sealed interface InstanceSet permits WarehouseLists, MatrixFile {
  List<Instance> instances();
}
