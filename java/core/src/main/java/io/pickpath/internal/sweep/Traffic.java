package io.pickpath.internal.sweep;

/** In which directions a chain may be walked. */
public enum Traffic {
  TWO_WAY,
  /** Only from its tail to its head. */
  FORWARD,
  BACKWARD;

  /** Whether a chain may be walked forward (a positive direction) or backward (a negative one). */
  public boolean allows(int direction) {
    return this != (direction > 0 ? BACKWARD : FORWARD);
  }
}
