package io.pickpath.formats.internal.output;

/** The forms in which a command prints its results. */
public enum Format {
  TABLE,
  JSON,
  CSV
}
