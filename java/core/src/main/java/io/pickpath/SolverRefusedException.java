package io.pickpath;

/** The solver asked for cannot run here or cannot honour the request; no other stands in. */
public final class SolverRefusedException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /**
   * A refusal.
   *
   * @param solver the solver's name
   * @param reason why, and what to do instead
   */
  public SolverRefusedException(String solver, String reason) {
    super("solver '" + solver + "' cannot do this: " + reason);
  }
}
