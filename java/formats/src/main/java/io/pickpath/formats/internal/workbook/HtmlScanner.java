package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits HTML into tags and the text that a browser shows between them. */
final class HtmlScanner {
  private static final int MAX_CHARS = 1 << 20;
  private static final Pattern NAME = Pattern.compile("/?[^\\s/]*");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,8}));");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "minus", "−", "ndash", "–",
          "mdash", "—", "euro", "€", "rsquo", "’");

  /** The names of the characters from 160 on. */
  private static final List<String> LATIN_1 =
      List.of(
          ("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg"
               + " plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12"
               + " frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute"
               + " Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml"
               + " times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc"
               + " atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml"
               + " eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc"
               + " uuml yacute thorn yuml")
              .split(" ", -1));

  private final Source file;
  private final PushbackReader in;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder tag = new StringBuilder();

  HtmlScanner(Source file, Reader html) {
    this.file = file;
    in = new PushbackReader(html);
  }

  /** Returns the next tag's name in lower case, such as "td" or "/td"; null at the end. */
  @Nullable String nextTag(boolean keepText) throws IOException {
    for (int c; (c = in.read()) >= 0; ) {
      if (c == '<' && beginsTag()) {
        return readTag();
      }
      boolean space = c <= ' ';
      if (keepText && !(space && (text.isEmpty() || text.charAt(text.length() - 1) <= ' '))) {
        append(text, space ? ' ' : c);
      }
    }
    return null;
  }

  private boolean beginsTag() throws IOException {
    int c = in.read();
    if (c >= 0) {
      in.unread(c);
    }
    return c == '/' || c == '!' || c == '?' || Character.isLetter(c);
  }

  private String readTag() throws IOException {
    tag.setLength(0);
    int quote = 0;
    for (int c, last = 0; (c = in.read()) >= 0 && (c != '>' || quote != 0); last = c) {
      append(tag, c);
      quote = c == quote ? 0 : quote == 0 && last == '=' && (c == '"' || c == '\'') ? c : quote;
      if (tag.length() == 3 && tag.toString().equals("!--")) {
        skipPast("-->");
        break;
      }
    }
    Matcher start = NAME.matcher(tag);
    String name = start.lookingAt() ? start.group().toLowerCase(Locale.ROOT) : "";
    if (name.equals("script") || name.equals("style")) {
      skipPast("</" + name + ">");
    }
    return name;
  }

  private void skipPast(String end) throws IOException {
    StringBuilder last = new StringBuilder();
    for (int c; !end.contentEquals(last) && (c = in.read()) >= 0; ) {
      last.append(Character.toLowerCase((char) c));
      last.delete(0, Math.max(0, last.length() - end.length()));
    }
  }

  private void append(StringBuilder target, int c) {
    if (target.append((char) c).length() > MAX_CHARS) {
      throw Messages.error(
          file, "this is a web page with a cell or tag of over a million characters. Check it.");
    }
  }

  /** Returns an attribute of the last tag that counts cells; 1 if there is none. */
  int count(String attribute) {
    if (tag.length() < attribute.length()) {
      return 1;
    }
    Matcher value =
        Pattern.compile("(?i)\\s" + attribute + "\\s*=\\s*[\"']?(\\d{1,6})").matcher(tag);
    return value.find() ? Math.max(1, Integer.parseInt(value.group(1))) : 1;
  }

  void breakLine() {
    if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
      text.append('\n');
    }
  }

  /** Returns the text that was kept since the last call. */
  String takeText() {
    String kept = text.toString().strip();
    text.setLength(0);
    return ENTITY.matcher(kept).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    String name = entity.group(3);
    if (name != null) {
      int index = LATIN_1.indexOf(name);
      return index >= 0
          ? Character.toString(160 + index)
          : ENTITIES.getOrDefault(name, entity.group());
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return code == 0 ? "" : Character.toString(code);
  }
}
