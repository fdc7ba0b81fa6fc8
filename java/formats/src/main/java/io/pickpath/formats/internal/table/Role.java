package io.pickpath.formats.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column can mean to a reader, and the headers that say so.
 *
 * @param name the header that always means this role
 * @param aliases other headers, as lower-case letters and digits, that mean it where no column has
 *     that name
 * @param synonyms further names, which yield to the aliases
 * @param companions words that may stand around any of these, as in "Source Bin No."
 * @param isShared whether its value may stand once for all rows of a list or order
 */
public record Role(
    String name,
    Type type,
    List<String> aliases,
    List<String> synonyms,
    List<String> companions,
    boolean isShared) {
  /** What the cells hold. */
  public enum Type {
    /** A name or code. */
    TEXT,
    /** The id of the list or order that a row belongs to. */
    GROUP,
    NUMBER,
    /** A number of 0 or more that is added up. */
    AMOUNT,
    /** An amount for one piece. Its header is that of an amount, and says so: "Weight (kg/ea)". */
    PIECE_AMOUNT,
    /** A number, a date or a time; of a window such as 08:00-12:00, the start. */
    MOMENT,
    /** The same, but the end of a window. */
    DEADLINE,
    /** Two coordinates. */
    POINT
  }

  private static final List<String> OF_IDS =
      words(
          "id no nr num nbr number nummer numero n s code codigo cd name ref reference key de du"
              + " guid uuid pick picking wms");
  private static final List<String> OF_NUMBERS = words("pick picking line total wms in");

  public static final Role LOCATION =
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
              "ubicacion")
          .alsoBy(
              "locn locator stoloc pickface pickfrom lgpla vlpla stellplatz lagerfach vonplatz"
                  + " entnahmeplatz ubicazione localizacao lokalizacja lagerplats 库位 货位")
          .with(
              "source src srce from von storage stor stock warehouse whs whse wh original primary"
                  + " default current full complete barcode label address location bin shelf"
                  + " position quell magazijn origen");

  public static Role text(String name, String... aliases) {
    return new Role(name, Type.TEXT, List.of(aliases), List.of(), OF_IDS, false);
  }

  public static Role group(String name, String... aliases) {
    return new Role(name, Type.GROUP, List.of(aliases), List.of(), OF_IDS, false);
  }

  public static Role number(String name, String... aliases) {
    return new Role(name, Type.NUMBER, List.of(aliases), List.of(), OF_NUMBERS, false);
  }

  public static Role amount(String name, String... aliases) {
    return new Role(name, Type.AMOUNT, List.of(aliases), List.of(), OF_NUMBERS, false)
        .with("gross kg g lb lbs oz l ml m3 dm3 cm3 cbm pcs units");
  }

  public static Role moment(String name, String... aliases) {
    return new Role(
        name, Type.MOMENT, List.of(aliases), List.of(), words("date time at by on utc"), false);
  }

  public static Role point(String name, String... aliases) {
    return new Role(name, Type.POINT, List.of(aliases), List.of(), words("location bin"), false);
  }

  /** Returns this column with these synonyms, which spaces separate. */
  public Role alsoBy(String names) {
    return new Role(name, type, aliases, words(names), companions, isShared);
  }

  /** Returns this column with more companions, which spaces separate. */
  public Role with(String more) {
    List<String> all = Stream.concat(companions.stream(), words(more).stream()).toList();
    return new Role(name, type, aliases, synonyms, all, isShared);
  }

  /** Returns this column with no companions, for a name that others change: "start time". */
  public Role alone() {
    return new Role(name, type, aliases, synonyms, List.of(), isShared);
  }

  /** Returns the role of this amount for one piece. */
  public Role perPiece(String ownName) {
    List<String> names = Stream.concat(Stream.of(name), aliases.stream()).toList();
    return new Role(ownName, Type.PIECE_AMOUNT, names, synonyms, companions, false);
  }

  /** Returns this moment as one by which something must be done. */
  public Role deadline() {
    return new Role(name, Type.DEADLINE, aliases, synonyms, companions, isShared);
  }

  public Role shared() {
    return new Role(name, type, aliases, synonyms, companions, true);
  }

  /**
   * By name. The generated method would have the JDK hold this class loader by a soft reference.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Role that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the position of the header that most surely means this role, or -1 if none does. */
  public int positionAmong(List<String> headers) {
    int position = -1;
    HeaderMatch best = HeaderMatch.NONE;
    for (int at = 0; at < headers.size(); at++) {
      HeaderMatch match = HeaderMatch.of(headers.get(at), this, HeaderMatch.PARTS);
      if (match.compareTo(best) > 0) {
        position = at;
        best = match;
      }
    }
    return position;
  }

  boolean holdsCodes() {
    return type == Type.TEXT || type == Type.GROUP;
  }

  boolean isNumeric() {
    return type == Type.NUMBER || isAmount();
  }

  boolean isAmount() {
    return type == Type.AMOUNT || type == Type.PIECE_AMOUNT;
  }

  boolean isMoment() {
    return type == Type.MOMENT || type == Type.DEADLINE;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
