package io.pickpath.formats;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader finds its bytes: a file, a URL, a resource on the class path or a stream. Nothing
 * is opened until it is read.
 */
public final class Source {
  private static final String CLASS_PATH = "classpath:";
  private static final String FILE = "file:";
  private static final int TIMEOUT_MILLIS = 30_000;

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final @Nullable Path file;
  private final Opener opener;
  private @Nullable List<List<String>> rows;

  /** Null for a stream, which has no place. */
  private final @Nullable Function<String, Source> siblings;

  private Source(
      String name,
      @Nullable Path file,
      Opener opener,
      @Nullable Function<String, Source> siblings) {
    this.name = name;
    this.file = file;
    this.opener = opener;
    this.siblings = siblings;
  }

  /** A file. */
  public static Source of(Path file) {
    return new Source(
        file.toString(),
        file,
        () -> Files.newInputStream(file),
        other -> of(file.resolveSibling(other)));
  }

  /** What a URL names. A server that stays silent for 30 seconds fails the read. */
  public static Source of(URL url) {
    // A password or a signed query must not reach messages and logs.
    String shown = url.toString().replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
    return new Source(shown, null, () -> connect(url), other -> beside(url, other));
  }

  /**
   * A stream, which is read once and left open.
   *
   * @param name what messages call it, such as {@code picks.csv}
   */
  public static Source of(InputStream stream, String name) {
    Objects.requireNonNull(stream, "stream");
    AtomicBoolean opened = new AtomicBoolean();
    Opener once =
        () -> {
          if (opened.getAndSet(true)) {
            throw new IOException("a stream can be read only once");
          }
          return new FilterInputStream(stream) {
            @Override
            public void close() {}
          };
        };
    return new Source(Objects.requireNonNull(name, "name"), null, once, null);
  }

  /**
   * A table that is already in memory, such as the result of a query. Nothing about it is guessed:
   * each row is data, and numbers have a decimal point. Lines count as in a file: the first row is
   * line 2.
   *
   * @param name what messages call it
   */
  public static Source ofRows(String name, List<String> header, List<List<String>> rows) {
    Opener none =
        () -> {
          throw new IOException("rows are no file");
        };
    Source source = new Source(Objects.requireNonNull(name, "name"), null, none, null);
    source.rows = Stream.concat(Stream.of(header), rows.stream()).map(List::copyOf).toList();
    return source;
  }

  /** The header and then the rows, if this source was made of rows. */
  public Optional<List<List<String>>> rows() {
    return Optional.ofNullable(rows);
  }

  /** A resource of the thread's context class loader, such as {@code wms/pickpath.json}. */
  public static Source resource(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return resource(name, context != null ? context : Source.class.getClassLoader());
  }

  /** A resource of that class loader. */
  public static Source resource(String name, ClassLoader loader) {
    String path = name.startsWith("/") ? name.substring(1) : name;
    Opener opener =
        () -> {
          URL url = loader.getResource(path);
          if (url == null) {
            throw new NoSuchFileException(path);
          }
          return connect(url);
        };
    return new Source(
        CLASS_PATH + path,
        null,
        opener,
        other -> resource(reference("/" + path).resolve(reference(other)).getPath(), loader));
  }

  private static InputStream connect(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached jar would stay open after a redeploy, and hide a new version from a reload.
    connection.setUseCaches(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    return connection.getInputStream();
  }

  private static Source beside(URL url, String other) {
    try {
      // On Windows a file's name may have a drive and backslashes, which a URL would misread.
      boolean isFile = url.getProtocol().equals("file");
      if (isFile && Path.of(other).isAbsolute()) {
        return of(Path.of(other));
      }
      String path = isFile ? other.replace(File.separatorChar, '/') : other;
      return of(new URL(url, reference(path).normalize().toASCIIString()));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static URI reference(String path) {
    try {
      return new URI(null, null, path.startsWith("/") ? path : "./" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e.getReason(), e);
    }
  }

  /**
   * What a name written in this source refers to: its neighbour of the same kind or, for a stream,
   * a file in the working directory. A name that begins with {@code classpath:} is a resource, and
   * one that begins with {@code file:} a path.
   *
   * @throws IllegalArgumentException if no file can have that name
   */
  public Source resolve(String other) {
    if (other.startsWith(CLASS_PATH)) {
      String path = other.substring(CLASS_PATH.length());
      return name.startsWith(CLASS_PATH) && siblings != null
          ? siblings.apply(path.startsWith("/") ? path : "/" + path)
          : resource(path);
    }
    if (other.startsWith(FILE)) {
      // As a URL would have it, a drive may follow the slashes.
      return of(Path.of(other.substring(FILE.length()).replaceFirst("^/+(?=[A-Za-z]:)", "")));
    }
    return siblings == null ? of(Path.of(other)) : siblings.apply(other);
  }

  /** Opens the bytes, for the caller to close. */
  public InputStream open() throws IOException {
    return opener.open();
  }

  /** Whether this is a stream, and so cannot be read again. */
  public boolean isStream() {
    return siblings == null;
  }

  /** The file, if this is one. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** What messages call it. */
  @Override
  public String toString() {
    return name;
  }
}
