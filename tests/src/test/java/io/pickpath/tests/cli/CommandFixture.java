package io.pickpath.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.cli.Main;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.json.JsonFiles;
import io.pickpath.formats.internal.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on the examples or on files of a test's own. */
abstract class CommandFixture {
  static final Path EXAMPLES = Path.of(System.getProperty("pickpath.root"), "examples");
  static final Path LAYOUT = EXAMPLES.resolve("layout.json");
  static final Path LOCATIONS = EXAMPLES.resolve("locations.csv");
  static final Path PICKS = EXAMPLES.resolve("picks.csv");

  @TempDir Path folder;

  record Result(int exitCode, String out, String err) {
    Result exits(int expected, String... inErr) {
      assertEquals(expected, exitCode, err);
      assertContains(err, inErr);
      return this;
    }
  }

  static String[] words(Object... args) {
    return Stream.of(args)
        .flatMap(arg -> arg instanceof Object[] more ? Stream.of(words(more)) : Stream.of(arg))
        .map(Object::toString)
        .toArray(String[]::new);
  }

  static Result run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(out, err, words(args));
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Routes on the example's floor. */
  static Result route(Path picks, Object... flags) {
    return routeAt(LOCATIONS, picks, flags);
  }

  static Result routeAt(Path locations, Path picks, Object... flags) {
    return run("route", "--layout", LAYOUT, "--locations", locations, "--picks", picks, flags);
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  Path picks(String content) throws IOException {
    return file("picks.csv", content);
  }

  JsonValue json(Result result) throws IOException {
    return JsonFiles.read(Source.of(file("output.json", result.out())), warning -> {});
  }

  /** Returns one member of each object of an array, as text. */
  static List<String> each(JsonValue array, String member) {
    return array.elements().stream().map(element -> element.get(member).name()).toList();
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in: " + text);
    }
  }
}
