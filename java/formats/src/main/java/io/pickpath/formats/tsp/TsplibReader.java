package io.pickpath.formats.tsp;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.text.Names;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of a TSPLIB file of type TSP or ATSP. */
final class TsplibReader {
  private static final List<String> KEYWORDS =
      List.of(
          "NAME",
          "TYPE",
          "COMMENT",
          "DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "NODE_COORD_SECTION",
          "EDGE_WEIGHT_SECTION",
          "DISPLAY_DATA_SECTION",
          "EOF");

  private enum ProblemType {
    TSP,
    ATSP
  }

  private final Words words;
  private final Numbers numbers;
  private final Set<String> seen = new HashSet<>();
  private String name;
  private int size;
  private boolean threeCoordinates;
  private @Nullable ProblemType problem;
  private @Nullable WeightType type;
  private WeightFormat format = WeightFormat.FUNCTION;
  private long @Nullable [] weights;
  private @Nullable Map<String, double[]> points;

  TsplibReader(Words words, Numbers numbers, String fileName) {
    this.words = words;
    this.numbers = numbers;
    name = fileName;
  }

  TspInstance read() throws IOException {
    for (String word = words.nextKeyword(); !word.isEmpty(); word = words.nextKeyword()) {
      String keyword = word.toUpperCase(Locale.ROOT);
      if (seen.contains("EOF") && !keyword.equals("EOF")) {
        throw words.error(quote(word) + " follows EOF. Keep one problem in a file.");
      }
      if (!seen.add(keyword) && !keyword.equals("COMMENT") && !keyword.equals("EOF")) {
        throw words.error(keyword + " stands twice. Remove one.");
      }
      read(keyword, word);
    }
    if (weights != null) {
      return instance(TspInstance.numbersFromOne(size), weights);
    }
    if (points != null && type != null && type != WeightType.EXPLICIT) {
      return instance(
          List.copyOf(points.keySet()), sections("NODE_COORD_SECTION").distances(points, type));
    }
    throw words.error(
        "the file ends without its "
            + (type == WeightType.EXPLICIT ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION")
            + ". Check that it is a complete TSPLIB file.");
  }

  private void read(String keyword, String asWritten) throws IOException {
    switch (keyword) {
      case "NAME" -> {
        String stated = words.restOfLine();
        name = stated.isEmpty() ? name : stated;
      }
      case "COMMENT", "DISPLAY_DATA_TYPE" -> words.restOfLine();
      case "TYPE" -> problem = choice(keyword, ProblemType.values());
      case "DIMENSION" -> size = numbers.nodeCount(words.restOfLine());
      case "EDGE_WEIGHT_TYPE" -> type = choice(keyword, WeightType.values());
      case "EDGE_WEIGHT_FORMAT" -> format = choice(keyword, WeightFormat.values());
      case "NODE_COORD_TYPE" ->
          threeCoordinates = words.restOfLine().equalsIgnoreCase("THREED_COORDS");
      case "EDGE_WEIGHT_SECTION" -> weights = readWeights(keyword);
      case "NODE_COORD_SECTION" -> points = readPoints(keyword);
      case "DISPLAY_DATA_SECTION" -> sections(keyword).points(2);
      case "EOF" -> {}
      default -> throw unknown(keyword, asWritten);
    }
  }

  private long[] readWeights(String section) throws IOException {
    TsplibSections sections = sections(section);
    if (type != WeightType.EXPLICIT) {
      throw needs(section, "EDGE_WEIGHT_TYPE: EXPLICIT");
    }
    if (format == WeightFormat.FUNCTION) {
      throw needs(section, "an EDGE_WEIGHT_FORMAT such as FULL_MATRIX");
    }
    return sections.weights(format, problem == ProblemType.TSP);
  }

  private Map<String, double[]> readPoints(String section) throws IOException {
    TsplibSections sections = sections(section);
    if (type == null) {
      throw needs(section, "an EDGE_WEIGHT_TYPE such as EUC_2D");
    }
    // Beside explicit weights, coordinates are only for drawing.
    return sections.points(type == WeightType.EXPLICIT && threeCoordinates ? 3 : type.dimensions());
  }

  private TsplibSections sections(String section) {
    if (size == 0) {
      throw needs(section, "DIMENSION");
    }
    return new TsplibSections(words, numbers, size);
  }

  private TspInstance instance(List<String> nodes, long[] cells) {
    return TspInstance.ofThousandths(name, nodes, (from, to) -> cells[from * size + to]);
  }

  /** Takes the first word only: published files follow it with remarks. */
  private <E extends Enum<E>> E choice(String keyword, E[] choices) throws IOException {
    String word = words.nextOnLine();
    words.restOfLine();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(word)) {
        return choice;
      }
    }
    String names = String.join(", ", Arrays.stream(choices).map(Enum::name).toList());
    throw words.error(keyword + " " + quote(word) + " is not supported. Use one of " + names + ".");
  }

  private InvalidInputException needs(String section, String header) {
    return words.error(section + " needs " + header + ". Add that line above it.");
  }

  private InvalidInputException unknown(String keyword, String asWritten) {
    if (keyword.matches("[+-]?[0-9.].*") && seen.stream().anyMatch(k -> k.endsWith("_SECTION"))) {
      return words.error(
          (quote(asWritten) + " is more than the section holds for " + size + " nodes.")
              + " Check DIMENSION and any EDGE_WEIGHT_FORMAT.");
    }
    return words.error(
        quote(asWritten)
            + " is not supported in a TSPLIB file."
            + Names.suggestion(keyword, KEYWORDS)
            + " Use only "
            + String.join(", ", KEYWORDS)
            + ".");
  }
}
