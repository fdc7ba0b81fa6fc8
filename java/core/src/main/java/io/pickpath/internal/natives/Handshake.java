package io.pickpath.internal.natives;

import java.io.IOException;

/** Refuses a library of another release, whose routes could differ from the Java engine's. */
final class Handshake {
  /** {@code PP_VERSION} in {@code pickpath.h}. */
  static final int VERSION = 200;

  /** {@code PP_ABI_VERSION} in {@code pickpath.h}. */
  static final int ABI_VERSION = 8;

  private Handshake() {}

  static void require(OpenedLibrary link) throws IOException {
    link.bind(Handshake.class);
    int version = pp_version();
    int abi = pp_abi_version();
    if (version != VERSION || abi != ABI_VERSION) {
      throw new IOException(
          "it is version "
              + describe(version, abi)
              + " and the jar needs "
              + describe(VERSION, ABI_VERSION));
    }
  }

  static String describe(int version, int abi) {
    return version / 10_000
        + "."
        + version / 100 % 100
        + "."
        + version % 100
        + " (ABI "
        + abi
        + ")";
  }

  private static native int pp_version();

  private static native int pp_abi_version();
}
