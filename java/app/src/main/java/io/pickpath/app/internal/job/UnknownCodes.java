package io.pickpath.app.internal.job;

import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a file's unknown codes, to report each once with its line and near matches. */
public final class UnknownCodes {
  /** The search for near matches reads every listed code, and nobody reads more than this. */
  private static final int MOST_LISTED = 50;

  private static final class Seen {
    final String code;
    int firstLine = Integer.MAX_VALUE;
    int lines;

    Seen(String code) {
      this.code = code;
    }
  }

  private final Map<String, Seen> seen = new LinkedHashMap<>();

  public void add(String code, int line) {
    Seen entry = seen.computeIfAbsent(code, Seen::new);
    entry.firstLine = Math.min(entry.firstLine, line);
    entry.lines++;
  }

  public boolean isEmpty() {
    return seen.isEmpty();
  }

  /** Returns a message for each code, by line. */
  public List<String> messages(Source file, Warehouse warehouse) {
    List<Seen> byLine = new ArrayList<>(seen.values());
    byLine.sort(Comparator.comparingInt(entry -> entry.firstLine));
    List<String> messages = new ArrayList<>();
    for (Seen entry : byLine.subList(0, Math.min(MOST_LISTED, byLine.size()))) {
      messages.add(Messages.at(file, entry.firstLine, describe(entry, warehouse)));
    }
    if (byLine.size() > MOST_LISTED) {
      messages.add(file + ": " + count(byLine.size() - MOST_LISTED, "more unknown location") + ".");
    }
    return messages;
  }

  private static String sentence(String phrase) {
    return " " + Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  private static String describe(Seen entry, Warehouse warehouse) {
    String code = entry.code;
    String more = entry.lines == 1 ? "." : " (and on " + count(entry.lines - 1, "more line") + ").";
    if (code.isEmpty()) {
      return "unknown location, since the row gives none" + more;
    }
    List<String> near = warehouse.nearMatches(code).stream().map(Messages::quote).toList();
    return ("unknown location " + quote(code) + more)
        + warehouse.whyNoRuleCovers(code).map(UnknownCodes::sentence).orElse("")
        + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?")
        + Damage.explain(code);
  }
}
