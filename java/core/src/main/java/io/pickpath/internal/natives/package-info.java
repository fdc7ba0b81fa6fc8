/** Finds, loads and binds the C library. Start at {@code NativeLibrary}. */
package io.pickpath.internal.natives;
