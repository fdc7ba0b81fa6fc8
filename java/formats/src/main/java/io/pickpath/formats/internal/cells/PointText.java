package io.pickpath.formats.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart a cell that holds a point: "[3.0, 6.0]", "3,5; 6", "POINT(3 6)", "x=3 y=6". */
public final class PointText {
  private static final int LONGEST = 200;
  private static final Pattern WRAPPING =
      Pattern.compile("(?i)^(SRID=\\d+;)?(POINT ?Z?)? ?[(\\[{<]+|[)\\]}>]+$|\"|(?<!\\d)'|'(?!\\d)");

  private static final Pattern GEO_JSON = Pattern.compile("coordinates\\W{1,4}\\[([^]]*)]");

  /** The clearest first: a bare comma may also be a decimal mark. */
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile("\\h*[;|/:xX×]\\h*"),
          Pattern.compile("\\h*,\\h+|\\h+,"),
          Pattern.compile("\\h+"),
          Pattern.compile(","));

  private static final Pattern X = labelled("x");
  private static final Pattern Y = labelled("y");

  private PointText() {}

  private static Pattern labelled(String axis) {
    return Pattern.compile("(?i)\\b" + axis + "[\"']?\\h*[:=]?\\h*[\"']?([^\\h;\"')\\]}a-df-z]+)");
  }

  /**
   * Returns the text of x and of y, and drops a height; nothing if the cell is not two or three
   * values.
   */
  public static List<String> split(String cell) {
    if (cell.length() > LONGEST) {
      return List.of();
    }
    Matcher x = X.matcher(cell);
    Matcher y = Y.matcher(cell);
    if (x.find() && y.find()) {
      return List.of(x.group(1).replaceFirst(",$", ""), y.group(1).replaceFirst(",$", ""));
    }
    Matcher geoJson = GEO_JSON.matcher(cell);
    String pair = geoJson.find() ? geoJson.group(1) : cell;
    String bare = WRAPPING.matcher(pair).replaceAll("").strip();
    for (Pattern separator : SEPARATORS) {
      String[] parts = separator.split(bare, -1);
      if (parts.length > 1) {
        return parts.length > 3 ? List.of() : Arrays.asList(parts).subList(0, 2);
      }
    }
    return List.of();
  }
}
