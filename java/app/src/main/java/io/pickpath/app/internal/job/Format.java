package io.pickpath.app.internal.job;

/** The forms in which a job prints its results. */
public enum Format {
  TABLE,
  JSON,
  CSV;

  public static final Option<Format> OPTION =
      Option.choice("format", Format.class, "FORMAT", "table (default), json or csv.");

  public static Format of(Arguments arguments) {
    return arguments.find(OPTION).orElse(TABLE);
  }
}
