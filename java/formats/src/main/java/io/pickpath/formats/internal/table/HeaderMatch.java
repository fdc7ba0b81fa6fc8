package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.Unit;
import io.pickpath.formats.internal.text.Names;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How surely a header means a column, from least to most. */
enum HeaderMatch {
  NONE(0),
  /** It ends in a name of the column, after words that are not known: "Lines/Bin". */
  LOOSE(1),
  /** It is made of a name of the column and its companions: "Picklist Nr", "SRC_BIN_CD". */
  PARTS(2),
  /** It is the name or an alias, but for punctuation and a unit. */
  ALIAS(3),
  EXACT(4);

  private static final int LONGEST = 60;
  private static final int MOST_WORDS = 5;
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern NO_SINGLE_HEADER = Pattern.compile("[,;|\\t]|  ");

  /** "Bin (To)" is where the goods go. */
  private static final Set<String> GOAL = Set.of("to", "dest", "destination", "target", "nach");

  /** After one of these, "bin" or "order" means another thing than the one sought. */
  private static final Set<String> CONTRARY =
      Set.of(
          "to",
          "dest",
          "dst",
          "destination",
          "target",
          "nach",
          "start",
          "end",
          "drop",
          "putaway",
          "staging",
          "packing",
          "old",
          "previous",
          "next",
          "by",
          "per",
          "of",
          "sort",
          "walk",
          "unit");

  final int certainty;

  HeaderMatch(int certainty) {
    this.certainty = certainty;
  }

  /** Returns the match, or NONE if it would be less than {@code least}. */
  static HeaderMatch of(String header, Role role, HeaderMatch least) {
    String name = Names.narrow(Names.clean(header));
    if (name.equalsIgnoreCase(role.name())) {
      return EXACT;
    }
    if (role.isAmount()) {
      String amount = Unit.withoutPerPiece(name);
      if (amount.equals(name) == (role.type() == Role.Type.PIECE_AMOUNT)) {
        return NONE;
      }
      name = amount;
    }
    String bare = withoutUnit(name);
    if (bare.length() < name.length() && GOAL.contains(Names.key(name.substring(bare.length())))) {
      return NONE;
    }
    String key = Names.key(bare);
    if (key.equalsIgnoreCase(role.name()) || role.aliases().contains(key)) {
      return ALIAS;
    }
    if (least.compareTo(ALIAS) >= 0 || key.length() > LONGEST) {
      return NONE;
    }
    if (isMadeOfParts(withoutAccents(key), role)
        || (bare.length() < name.length()
            && isMadeOfParts(withoutAccents(Names.key(name)), role))) {
      return PARTS;
    }
    return least == LOOSE && endsInName(bare, role) ? LOOSE : NONE;
  }

  /** Whether any word of the header is a name of the role, and none makes it mean another thing. */
  static boolean hasWord(String header, Role role) {
    List<String> words = Names.words(header);
    return Collections.disjoint(words, CONTRARY)
        && words.stream().anyMatch(word -> of(word, role, PARTS) != NONE);
  }

  /** Turns "Y (m)" and "Y [m]" into "Y". */
  private static String withoutUnit(String name) {
    int open = name.endsWith(")") ? name.indexOf('(') : name.endsWith("]") ? name.indexOf('[') : -1;
    return open > 0 ? name.substring(0, open) : name;
  }

  private static String withoutAccents(String key) {
    return Normalizer.isNormalized(key, Normalizer.Form.NFKD)
        ? key
        : MARKS.matcher(Normalizer.normalize(key, Normalizer.Form.NFKD)).replaceAll("");
  }

  /** Works on the letters alone, since compounds and SQL names do not mark their words. */
  private static boolean isMadeOfParts(String key, Role role) {
    boolean[] beforeName = new boolean[key.length() + 1];
    boolean[] afterName = new boolean[key.length() + 1];
    beforeName[0] = true;
    for (int at = 0; at < key.length(); at++) {
      if (beforeName[at]) {
        extend(key, at, role.companions(), beforeName);
        extend(key, at, List.of(role.name().toLowerCase(Locale.ROOT)), afterName);
        extend(key, at, role.aliases(), afterName);
        extend(key, at, role.synonyms(), afterName);
      }
      if (afterName[at]) {
        extend(key, at, role.companions(), afterName);
      }
    }
    return afterName[key.length()];
  }

  private static void extend(String key, int at, List<String> words, boolean[] reached) {
    for (String word : words) {
      // A lone letter joins or ends words, as in "Auftragsnummer"; only N° begins a header.
      if (key.startsWith(word, at) && !(at == 0 && word.equals("s"))) {
        reached[at + word.length()] = true;
      }
    }
  }

  private static boolean endsInName(String header, Role role) {
    List<String> words = Names.words(header);
    if (words.size() > MOST_WORDS
        || NO_SINGLE_HEADER.matcher(header).find()
        || !Collections.disjoint(words, CONTRARY)) {
      return false;
    }
    for (int first = 1; first < words.size(); first++) {
      String tail = String.join("", words.subList(first, words.size()));
      if (isMadeOfParts(withoutAccents(tail), role)) {
        return true;
      }
    }
    return false;
  }
}
