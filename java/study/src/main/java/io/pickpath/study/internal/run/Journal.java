package io.pickpath.study.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.pickpath.formats.internal.text.Messages;
import io.pickpath.study.internal.instance.Instance;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The record from which a study resumes: its parameters on the first line, then one row a line. A
 * line counts only once its line feed is there, so a kill at any moment leaves a usable file.
 */
final class Journal implements Closeable {
  static final String FILE_NAME = "study-journal.jsonl";
  private static final String START_AFRESH = "choose another --out folder";

  private final Path file;

  // Closing any handle on a file drops the process's lock on it, so this is the only one.
  private final FileChannel channel;
  private final Writer out;

  Journal(Path file) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file, CREATE, READ, WRITE);
    this.out = new BufferedWriter(Channels.newWriter(channel, UTF_8));
  }

  /** Takes the journal for this study, or refuses if it belongs to another. */
  void claim(Map<String, String> parameters) throws IOException {
    lock();
    long whole = endOfLastLine();
    if (whole > 0) {
      requireSame(parameters, reader().readLine());
    }
    channel.truncate(whole).position(whole);
    if (whole == 0) {
      JournalLines.writeHeader(parameters, out);
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      locked = false;
    }
    if (!locked) {
      throw Messages.error(
          file, "another study is writing here; wait for it, or choose another --out folder");
    }
  }

  private long endOfLastLine() throws IOException {
    ByteBuffer last = ByteBuffer.allocate(1);
    long end = channel.size();
    while (end > 0 && (channel.read(last.clear(), end - 1) < 1 || last.get(0) != '\n')) {
      end--;
    }
    return end;
  }

  private void requireSame(Map<String, String> parameters, String header) {
    Map<String, String> recorded;
    try {
      recorded = JournalLines.readHeader(header);
    } catch (IOException | IllegalArgumentException e) {
      throw Messages.error(file, 1, "this version cannot resume from it; " + START_AFRESH);
    }
    Set<String> names = new LinkedHashSet<>(parameters.keySet());
    names.addAll(recorded.keySet());
    for (String name : names) {
      String was = recorded.getOrDefault(name, "none");
      String now = parameters.getOrDefault(name, "none");
      if (!was.equals(now)) {
        throw Messages.error(
            file,
            "this folder holds a study with "
                + name
                + " '"
                + Messages.printable(was)
                + "', not '"
                + now
                + "'; repeat its parameters to resume it, or "
                + START_AFRESH);
      }
    }
  }

  /** Hands over each recorded row. Appending goes on after the last. */
  void replay(List<Instance> instances, Consumer<ResultRow> rows) throws IOException {
    Map<String, Instance> byName = new HashMap<>();
    instances.forEach(instance -> byName.put(instance.name(), instance));
    BufferedReader reader = reader();
    reader.readLine();
    long number = 2;
    for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
      ResultRow row;
      try {
        row = JournalLines.readRow(line, byName);
      } catch (IOException | IllegalArgumentException e) {
        throw Messages.error(
            file, number, Messages.quote(line) + " is damaged; delete the line to run it again");
      }
      rows.accept(row);
    }
  }

  private BufferedReader reader() throws IOException {
    return new BufferedReader(
        new InputStreamReader(Channels.newInputStream(channel.position(0)), UTF_8));
  }

  /** Writes the row through to the file. */
  void append(ResultRow row) {
    JournalLines.writeRow(row, out);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
