package io.pickpath.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files for one small site: aisle A at the depot, and aisle B at a chosen distance. */
record ServiceFiles(Path folder) {
  static final String ENTRY = "{'layout': 'layout.json', 'locations': 'bins.csv'}";

  /** A tour to B1 is then {@code 2 * x + 2} long. */
  ServiceFiles withAisleAt(double x) throws IOException {
    write(
        "layout.json",
        "{'version': 1, 'aisles': [{'name': 'A', 'x': 0}, {'name': 'B', 'x': "
            + x
            + "}],"
            + " 'crossAisles': [{'name': 'front', 'y': 0}, {'name': 'back', 'y': 10}],"
            + " 'depot': {'aisle': 'A', 'y': 0}}");
    write("bins.csv", "location,aisle,y\nA1,A,1\nA9,A,9\nB1,B,1\nB9,B,9\n");
    return this;
  }

  Path configure(String warehouses) throws IOException {
    return write("pickpath.json", "{'version': 1,\n'warehouses': {" + warehouses + "}}");
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }
}
