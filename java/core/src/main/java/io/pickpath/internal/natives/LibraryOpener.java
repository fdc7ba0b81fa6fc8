package io.pickpath.internal.natives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks, opens and greets candidates for the library, and notes why each that fails does. */
final class LibraryOpener {
  private static final long LARGEST_FILE = 256L << 20;
  private static final String WRONG_LIBRARY = "; use the library that was built with this jar";

  private final Platform platform;
  private final List<String> problems = new ArrayList<>();
  private @Nullable Jna jna;
  private boolean jnaFailed;

  LibraryOpener(Platform platform) {
    this.platform = platform;
  }

  void note(String problem) {
    problems.add(problem);
  }

  String problems() {
    return String.join(". ", problems);
  }

  /** Loads the file where it is, or a copy if its folder may not hold running code. */
  @Nullable OpenedLibrary openFile(String name, String nameInFolder) {
    try {
      Path file = Path.of(name).toAbsolutePath();
      if (Files.isDirectory(file)) {
        file = file.resolve(nameInFolder);
      }
      if (!Files.isRegularFile(file)) {
        throw new IOException("there is no file " + file);
      }
      if (Files.size(file) > LARGEST_FILE) {
        throw new IOException("it is too large to be the library");
      }
      byte[] image = checked(Files.readAllBytes(file));
      Jna started = startedJna();
      if (started == null) {
        return null;
      }
      try {
        return greeted(started.open(file));
      } catch (UnsatisfiedLinkError failure) {
        if (!Unpacking.isRefusal(failure)) {
          throw failure;
        }
        return openCopy(name, image);
      }
    } catch (IOException | RuntimeException | LinkageError failure) {
      return rejected(name, failure, WRONG_LIBRARY);
    }
  }

  @Nullable OpenedLibrary openStream(String name, InputStream content) {
    try {
      return openCopy(name, checked(content.readAllBytes()));
    } catch (IOException | RuntimeException | LinkageError failure) {
      return rejected(name, failure, WRONG_LIBRARY);
    }
  }

  private @Nullable OpenedLibrary openCopy(String name, byte[] image) throws IOException {
    Jna started = startedJna();
    if (started == null) {
      return null;
    }
    String checksum = Integer.toHexString(LibraryImage.checksum(image, image.length));
    OpenedLibrary link;
    try {
      link =
          new Unpacking<OpenedLibrary>() {
            @Override
            protected OpenedLibrary loadFrom(Path folder) throws IOException {
              try (UnpackedFile file = UnpackedFile.named(folder, checksum, image)) {
                return started.open(file.path());
              }
            }
          }.load();
    } catch (IOException noUsableFolder) {
      return rejected(name, noUsableFolder, "");
    }
    return greeted(link);
  }

  private byte[] checked(byte[] image) throws IOException {
    LibraryImage.check(image, platform);
    return image;
  }

  private static OpenedLibrary greeted(OpenedLibrary link) throws IOException {
    try {
      Handshake.require(link);
      return link;
    } catch (IOException | LinkageError refused) {
      link.close();
      throw refused;
    }
  }

  private @Nullable Jna startedJna() {
    if (jna == null && !jnaFailed) {
      try {
        jna = Jna.start();
      } catch (VirtualMachineError passing) {
        throw passing;
      } catch (IOException | RuntimeException | Error failure) {
        // JNA reports a dispatch library of the wrong version with a plain Error.
        jnaFailed = true;
        note("Cannot start JNA: " + LoadFailure.explain(failure));
      }
    }
    return jna;
  }

  private @Nullable OpenedLibrary rejected(String name, Throwable failure, String remedy) {
    note("Cannot load " + name + ": " + LoadFailure.explain(failure) + remedy);
    return null;
  }
}
