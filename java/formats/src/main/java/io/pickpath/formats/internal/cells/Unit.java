package io.pickpath.formats.internal.cells;

import io.pickpath.formats.internal.text.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit that a header names for a weight or a volume, as in "Weight (kg)" or "VOLUME_M3". */
public final class Unit {
  /** In kilograms. */
  private static final Map<String, BigDecimal> WEIGHTS =
      sizes(
          "1 kg kgs kilo kilos kilogram kilograms кг",
          "0.001 g gr gram grams gramm г",
          "0.000001 mg",
          "1000 t tonne tonnes т",
          "0.45359237 lb lbs pound pounds",
          "0.028349523125 oz ounce ounces");

  /** In litres. */
  private static final Map<String, BigDecimal> VOLUMES =
      sizes(
          "1 l ltr litre litres liter liters dm3 л",
          "0.001 ml cm3 ccm cc",
          "0.000001 mm3",
          "1000 m3 cbm м3",
          "28.316846592 ft3 cuft cft",
          "0.016387064 in3 cuin");

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");

  /** Short words in brackets that are no units. */
  private static final Set<String> QUALIFIERS = Set.of("net", "max", "min", "sum", "tot", "est");

  /** "Unit weight", "Weight each", "Weight per piece"; in any language, "(kg/...)". */
  private static final Pattern PER_PIECE =
      Pattern.compile(
          "(?iu)^(?:unit|piece|stück|einzel)[ _-]?|[ _-]?(?:each|per["
              + " _-]?(?:unit|piece|item|pc|ea))\\b|(?<=[(\\[ ]\\p{L}{1,3}[3³]?) ?/"
              + " ?(?!line|order|row|pos)\\p{L}{1,8}\\.?(?=[)\\]]?$)");

  private static final Pattern PER_SOMETHING =
      Pattern.compile("(?iu)\\p{L} ?/ ?(?!line|order|row|pos)\\p{L}{1,5}\\.?$");

  private final String symbol;

  private Unit(String symbol) {
    this.symbol = symbol;
  }

  private static Map<String, BigDecimal> sizes(String... rows) {
    Map<String, BigDecimal> sizes = new HashMap<>();
    for (String row : rows) {
      List<String> words = List.of(row.split(" ", -1));
      words.subList(1, words.size()).forEach(word -> sizes.put(word, new BigDecimal(words.get(0))));
    }
    return Map.copyOf(sizes);
  }

  /** Returns the unit of a header: a known one among its words, or any symbol in brackets. */
  public static Optional<Unit> of(String header) {
    String text = Normalizer.normalize(withoutPerPiece(header), Normalizer.Form.NFKC);
    String[] words =
        BETWEEN_WORDS.split(text.replaceAll("(?i)\\bcu\\.? ", "cu").replace("^", ""), -1);
    for (int i = words.length - 1; i > 0; i--) {
      String word = words[i].toLowerCase(Locale.ROOT);
      if (WEIGHTS.containsKey(word) || VOLUMES.containsKey(word)) {
        return Optional.of(new Unit(word));
      }
    }
    Matcher brackets = BRACKETS.matcher(text);
    String symbol = brackets.find() ? Names.key(brackets.group(1)) : "";
    return symbol.isEmpty() || symbol.length() > 3 || QUALIFIERS.contains(symbol)
        ? Optional.empty()
        : Optional.of(new Unit(symbol));
  }

  /** Returns the header without what says that it is of one piece; unchanged if nothing does. */
  public static String withoutPerPiece(String header) {
    return PER_PIECE.matcher(Names.narrow(header)).replaceAll("");
  }

  public static boolean isPerPiece(String header) {
    return PER_PIECE.matcher(Names.narrow(header)).find();
  }

  /** Whether it says so, or ends in a short word after a slash that is no unit: "Poids/pce". */
  public static boolean mayBePerPiece(String header) {
    return isPerPiece(header) || (PER_SOMETHING.matcher(header).find() && of(header).isEmpty());
  }

  /** Returns an amount of this unit in another; nothing if their ratio is not known. */
  public OptionalDouble convert(double amount, Unit to) {
    if (symbol.equals(to.symbol)) {
      return OptionalDouble.of(amount);
    }
    Map<String, BigDecimal> sizes = WEIGHTS.containsKey(symbol) ? WEIGHTS : VOLUMES;
    BigDecimal own = sizes.get(symbol);
    BigDecimal other = sizes.get(to.symbol);
    return own == null || other == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            BigDecimal.valueOf(amount)
                .multiply(own)
                .divide(other, new MathContext(12))
                .doubleValue());
  }

  @Override
  public String toString() {
    return symbol;
  }
}
