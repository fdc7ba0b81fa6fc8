package io.pickpath.bench;

import io.pickpath.Warehouse;
import io.pickpath.formats.WarehouseFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A warehouse and its lists as files in a folder, and {@code ./pickpath} run on them. */
record CommandFiles(Path folder, BenchWarehouse shape) implements AutoCloseable {
  static CommandFiles write(BenchWarehouse shape) throws IOException {
    Path folder = Files.createTempDirectory("pickpath-bench");
    Warehouse warehouse = shape.warehouse();
    try (Writer out = Files.newBufferedWriter(folder.resolve("layout.json"))) {
      WarehouseFiles.writeLayout(warehouse.layout(), out);
    }
    List<String> locations = new ArrayList<>(List.of("location,aisle,y"));
    for (String code : warehouse.codes()) {
      locations.add(
          code + "," + code.substring(0, code.indexOf('-')) + "," + warehouse.position(code).y());
    }
    Files.write(folder.resolve("locations.csv"), locations);
    Files.writeString(
        folder.resolve("pickpath.json"),
        """
        {"version": 1,
         "warehouses": {"main": {"layout": "layout.json", "locations": "locations.csv"}}}
        """);
    return new CommandFiles(folder, shape);
  }

  /** Returns the name of a file with that many lists. */
  String picks(int lists) throws IOException {
    String name = "picks-" + lists + ".csv";
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write("list,location\n");
      int number = 0;
      for (List<String> list : shape.codes(lists)) {
        number++;
        for (String code : list) {
          out.write("L" + number + "," + code + "\n");
        }
      }
    }
    return name;
  }

  private static String launcher() {
    return Path.of(System.getProperty("pickpath.root", "."), "pickpath")
        .toAbsolutePath()
        .toString();
  }

  ProcessBuilder command(String words) {
    List<String> command = new ArrayList<>(List.of(launcher()));
    command.addAll(List.of(words.split(" ", -1)));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
