package io.pickpath.internal.natives;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;

/**
 * Links through JNA's public API, for a JNA whose inner workings {@link Dispatcher} cannot reach.
 * Calls cost the same, but JNA then starts a thread and holds on to the class loader.
 */
final class PublicLink implements OpenedLibrary {
  private final com.sun.jna.NativeLibrary library;

  PublicLink(Path file) {
    library =
        com.sun.jna.NativeLibrary.getInstance(
            file.toString(), Map.of(Library.OPTION_OPEN_FLAGS, Platform.current().openFlags()));
  }

  @Override
  public void bind(Class<?> binding) {
    Native.register(binding, library);
  }

  @Override
  public long address(ByteBuffer direct) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
  }

  @Override
  public void close() {
    library.close();
  }
}
