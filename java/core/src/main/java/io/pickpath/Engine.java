package io.pickpath;

/** Where the hot solvers run. Both engines give the same routes. */
public enum Engine {
  /** In the C library. As a request, it means the library if it loads and Java otherwise. */
  NATIVE,
  /** In pure Java. As a request, it keeps the library from being loaded. */
  JAVA
}
