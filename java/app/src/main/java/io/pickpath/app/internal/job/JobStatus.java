package io.pickpath.app.internal.job;

/** How a job ended that has written its results. */
public enum JobStatus {
  DONE,
  /** Some parts failed, each for a reason that the user can mend. */
  BAD_INPUT,
  /** Some part failed for another reason. */
  FAILED
}
