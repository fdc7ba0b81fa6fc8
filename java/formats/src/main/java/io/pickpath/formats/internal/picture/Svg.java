package io.pickpath.formats.internal.picture;

import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.output.Markup;

/** Writes SVG elements, escaping all text. Styles are attributes, which every viewer honours. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  /** Begins an element; the attributes are names and values in turn. */
  Svg open(String element, Object... attributes) {
    return tag(element, attributes, ">");
  }

  Svg close(String element) {
    text.append("</").append(element).append(">\n");
    return this;
  }

  Svg empty(String element, Object... attributes) {
    return tag(element, attributes, "/>\n");
  }

  Svg withText(String element, String content, Object... attributes) {
    open(element, attributes).text.append(Markup.escape(content));
    return close(element);
  }

  Svg markup(String svg) {
    text.append(svg);
    return this;
  }

  /** Draws path data as a line; empty data draws nothing. */
  Svg stroke(CharSequence data, String colour, double width, String cap) {
    if (data.length() == 0) {
      return this;
    }
    return empty(
        "path",
        "d",
        data,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        "stroke-linecap",
        cap,
        "stroke-linejoin",
        "round");
  }

  /** Returns path data for an arrowhead centred on a point. */
  static String arrow(Pixel at, Pixel direction, double size) {
    Pixel back = at.plus(direction, -size);
    return "M"
        + at.plus(direction, size).path()
        + "L"
        + back.plus(direction.right(), 0.8 * size).path()
        + "L"
        + at.plus(direction, -0.5 * size).path()
        + "L"
        + back.plus(direction.right(), -0.8 * size).path()
        + "Z";
  }

  static String line(Pixel from, Pixel to) {
    return "M" + from.path() + "L" + to.path();
  }

  private Svg tag(String element, Object[] attributes, String ending) {
    text.append('<').append(element);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String shown = value instanceof Double number ? Decimals.tenths(number) : value.toString();
      text.append(' ').append(attributes[i]).append("=\"").append(Markup.escape(shown)).append('"');
    }
    text.append(ending);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
