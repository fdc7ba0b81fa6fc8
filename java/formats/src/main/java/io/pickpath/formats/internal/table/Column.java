package io.pickpath.formats.internal.table;

import java.util.List;

/**
 * A column that a reader looks for.
 *
 * @param name the header that always means this column
 * @param aliases other headers, as lower-case letters and digits, that mean it where no column has
 *     that name
 * @param numeric whether it holds numbers, and so shows the file's decimal mark
 */
public record Column(String name, List<String> aliases, boolean numeric) {
  public static final Column LOCATION =
      text(
          "location",
          "locations",
          "locationcode",
          "locationid",
          "locationname",
          "loc",
          "bin",
          "bincode",
          "binid",
          "binlocation",
          "binnumber",
          "storagebin",
          "storagelocation",
          "picklocation",
          "slot",
          "lagerplatz",
          "emplacement",
          "locatie",
          "ubicación",
          "ubicacion");

  public static Column text(String name, String... aliases) {
    return new Column(name, List.of(aliases), false);
  }

  public static Column number(String name, String... aliases) {
    return new Column(name, List.of(aliases), true);
  }
}
