package io.pickpath.formats.internal.text;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open file whose first bytes tell what it holds. It is read once, so it may be a pipe. */
public final class InputFile implements Closeable {
  private static final int HEAD_BYTES = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("(?is)\\s*<.*?(?:encoding|charset)=[\"']?([a-z][-\\w]*)");

  private final Source source;
  private final long maxBytes;
  private final InputStream rest;
  private final byte[] head;
  private long size;

  private InputFile(Source source, long maxBytes, InputStream rest, byte[] head) {
    this.source = source;
    this.maxBytes = maxBytes;
    this.rest = rest;
    this.head = head;
  }

  /** Opens the file, unless it is a folder or larger than {@code maxBytes}. */
  public static InputFile open(Source source, long maxBytes) throws IOException {
    Path file = source.file().orElse(null);
    if (file != null && Files.isDirectory(file)) {
      throw Messages.error(source, "this is a folder. Name a file in it.");
    }
    if (file != null && Files.isRegularFile(file) && Files.size(file) > maxBytes) {
      throw Messages.error(source, tooLarge(maxBytes));
    }
    InputStream in = source.open();
    try {
      return new InputFile(source, maxBytes, in, readUpTo(in, HEAD_BYTES));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** As {@code readNBytes(count)}, whose stand-in in the Java 8 jar gives null at the end. */
  public static byte[] readUpTo(InputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    return Arrays.copyOf(bytes, in.readNBytes(bytes, 0, count));
  }

  static String tooLarge(long maxBytes) {
    return "the file is over the limit of "
        + (maxBytes >> 20)
        + " MB. Check that it is the right file, or split it.";
  }

  /** Opens the input as a zip archive. That is read from its end, so a stream is first saved. */
  public ZipFile zip() throws IOException {
    Path file = source.file().filter(Files::isRegularFile).orElse(null);
    if (file != null && file.getFileSystem().equals(FileSystems.getDefault())) {
      size = Files.size(file);
      return new ZipFile(file.toFile());
    }
    Path copy = Files.createTempFile("pickpath", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (byte[] bytes = head; bytes.length > 0; bytes = readUpTo(rest, 1 << 16)) {
          size += bytes.length;
          if (size > maxBytes) {
            throw Messages.error(source, tooLarge(maxBytes));
          }
          out.write(bytes);
        }
      }
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  /** Returns the number of bytes of the archive that {@link #zip} opened. */
  public long size() {
    return size;
  }

  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /**
   * Returns the text. A byte-order mark decides the encoding; without one it is {@code encoding},
   * else UTF-16 if every other byte is zero, else UTF-8, else Windows-1252 with a warning.
   */
  public Reader text(@Nullable Charset encoding, Consumer<InputProblem> warnings) {
    if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw Messages.error(
          source, "this is an .xls or password-protected workbook. Save it as plain .xlsx or CSV.");
    }
    if (isZip() || startsWith(0x1f, 0x8b)) {
      throw Messages.error(source, "this is a compressed file, not text. Unpack it first.");
    }
    if (startsWith('%', 'P', 'D', 'F')) {
      throw Messages.error(source, "this is a PDF document. Export the data itself, as text.");
    }
    if (startsWith(0xef, 0xbb, 0xbf)) {
      return decode(3, StandardCharsets.UTF_8, null);
    }
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return decode(4, Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), null);
    }
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return decode(0, StandardCharsets.UTF_16, null);
    }
    if (encoding != null) {
      return decode(0, encoding, null);
    }
    if (isMostlyZero(1) != isMostlyZero(0)) {
      return decode(
          0, isMostlyZero(1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, null);
    }
    Charset declared = declaredByMarkup();
    return declared != null
        ? decode(0, declared, null)
        : decode(0, StandardCharsets.UTF_8, warnings);
  }

  /** UTF-8 is left to be tried as usual, since pages often claim it wrongly. */
  private @Nullable Charset declaredByMarkup() {
    Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
    if (!declared.lookingAt() || !Charset.isSupported(declared.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declared.group(1));
    if (charset.equals(StandardCharsets.ISO_8859_1)) {
      return Charset.forName("windows-1252");
    }
    return charset.name().matches("UTF-.*|US-ASCII") ? null : charset;
  }

  private Reader decode(int skip, Charset charset, @Nullable Consumer<InputProblem> onFallback) {
    return new DecodingReader(source, head, skip, rest, maxBytes, charset, onFallback);
  }

  private boolean isMostlyZero(int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return zeros > head.length / 4;
  }

  private boolean startsWith(int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (i >= head.length || (head[i] & 0xff) != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
