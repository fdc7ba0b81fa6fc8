package io.pickpath.internal.natives;

import java.nio.ByteBuffer;

/** A shared library that JNA has opened. */
interface Link {
  /** RTLD_NOW: a missing symbol fails the load, where lazy binding would later end the process. */
  int OPEN_FLAGS = 2;

  void bind(Class<?> binding);

  long address(ByteBuffer direct);

  /** Only for a library that failed the handshake: no method bound to it may be called again. */
  void close();
}
