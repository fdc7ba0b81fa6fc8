package io.pickpath.internal.natives;

import java.nio.ByteBuffer;

/** A shared library that JNA has opened. */
interface OpenedLibrary {
  void bind(Class<?> binding);

  long address(ByteBuffer direct);

  /** Only for a library that failed the handshake: no method bound to it may be called again. */
  void close();
}
