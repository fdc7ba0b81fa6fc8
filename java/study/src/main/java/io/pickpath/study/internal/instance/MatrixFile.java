package io.pickpath.study.internal.instance;

import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import java.nio.file.Path;
import java.util.List;

/** An instance in a .tsp, .atsp or .graph file. It is read when its turn comes, to save memory. */
public record MatrixFile(Instance instance, Path file) implements InstanceSet {
  @Override
  public List<Instance> instances() {
    return List.of(instance);
  }

  /** Reads the file again; its warnings were given when it was found. */
  public TspInstance read() {
    return TspFiles.read(file, warning -> {});
  }
}
