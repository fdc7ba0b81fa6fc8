package io.pickpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes input files for a test and collects the warnings that reading them gives. */
abstract class FileFixture {
  static final Path EXAMPLES = Path.of(System.getProperty("pickpath.root"), "examples");

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  TableOptions.Builder options() {
    return TableOptions.builder().warnings(warnings::add);
  }

  Path file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String content) {
    return file(name, content.getBytes(UTF_8));
  }

  PickTable picks(byte[] content) {
    return PickFiles.read(file("picks.csv", content), options().build());
  }

  PickTable picks(String content) {
    return picks(content.getBytes(UTF_8));
  }

  /** Returns "list:location:priority" for each line, list by list. */
  static List<String> lines(PickTable table) {
    List<String> lines = new ArrayList<>();
    for (NamedList list : table.lists()) {
      PickList request = list.toBuilder().build();
      for (int i = 0; i < list.size(); i++) {
        lines.add(list.name() + ":" + list.location(i) + ":" + request.priority(i));
      }
    }
    return lines;
  }

  /** Returns "list=location location" for each list; a faulty one is "list!line". */
  static List<String> lists(PickTable table) {
    List<String> lists = new ArrayList<>();
    for (NamedList list : table.lists()) {
      List<String> codes = IntStream.range(0, list.size()).mapToObj(list::location).toList();
      lists.add(
          list.name()
              + list.problem()
                  .map(problem -> "!" + problem.line().orElse(0))
                  .orElse("=" + String.join(" ", codes)));
    }
    return lists;
  }

  void assertWarned(String... parts) {
    assertContains(String.join("\n", warnings), parts);
  }

  static void assertRefused(Executable reading, String... parts) {
    assertContains(assertThrows(InvalidInputException.class, reading).getMessage(), parts);
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in: " + text);
    }
  }
}
