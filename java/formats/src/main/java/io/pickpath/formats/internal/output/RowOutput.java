package io.pickpath.formats.internal.output;

import java.util.List;

/** Receives a table: the header, then the rows, then {@link #finish}. */
public interface RowOutput {
  RowOutput row(List<String> values);

  void finish();
}
