package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the column of each role of a table, by the user's mapping or else by its header. */
final class RoleFinder {
  /** The positions of the cells that name a column equally well. */
  private record Found(HeaderMatch match, List<Integer> positions) {}

  final TableKind kind;

  private final Source file;
  private final List<String> ignored;
  private final List<Role> required;
  private final List<Role> all;
  private final Map<String, String> mapped = new HashMap<>();

  RoleFinder(Source file, TableKind kind, TableOptions options) {
    this.kind = kind;
    ignored = options.ignored();
    this.file = file;
    required = kind.required;
    all = kind.roles();
    List<String> names = kind.allRoles().stream().map(Role::name).toList();
    options
        .columns()
        .forEach(
            (name, header) -> {
              String own = names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
              if (own == null) {
                throw Messages.error(
                    file,
                    ("a header is mapped to "
                            + quote(name)
                            + ", but the columns read from this file")
                        + (" are " + quoteAll(names) + ". Write the mapping as ROLE=HEADER.")
                        + Names.suggestion(name, names));
              }
              mapped.put(own, header);
            });
  }

  TableRow fullHeader() {
    return new TableRow(
        1,
        all.stream()
            .map(role -> mapped.getOrDefault(role.name(), role.name()))
            .toArray(String[]::new));
  }

  /** Returns the column without which a row says nothing. */
  Role key() {
    return required.stream()
        .filter(role -> role.type() == Role.Type.TEXT)
        .findFirst()
        .orElse(required.get(0));
  }

  /** Returns the column that names a row's list or order, unless the user has ruled that out. */
  @Nullable Role group() {
    for (Role role : all) {
      if (role.type() == Role.Type.GROUP && !"".equals(mapped.get(role.name()))) {
        return role;
      }
    }
    return null;
  }

  @Nullable Role missingIn(TableRow row, HeaderMatch least) {
    for (Role role : required) {
      Role substitute = kind.substitutes.get(role);
      if (find(row, role, least).positions.isEmpty()
          && (substitute == null || find(row, substitute, least).positions.isEmpty())) {
        return role;
      }
    }
    return null;
  }

  /** Returns how many of the columns the row names. */
  long countIn(TableRow row) {
    return all.stream().filter(c -> !find(row, c, HeaderMatch.PARTS).positions.isEmpty()).count();
  }

  /** Returns the position of each wanted column that the header has, and says what is doubtful. */
  IdentityHashMap<Role, Integer> positions(TableRow header, Consumer<InputProblem> warnings) {
    IdentityHashMap<Role, Integer> positions = new IdentityHashMap<>();
    for (HeaderMatch least : List.of(HeaderMatch.ALIAS, HeaderMatch.PARTS, HeaderMatch.LOOSE)) {
      for (Role role : least == HeaderMatch.LOOSE ? required : all) {
        if (!positions.containsKey(role)
            && !(least == HeaderMatch.LOOSE && hasSubstitute(role, positions))) {
          place(header, role, least, positions, warnings);
        }
      }
    }
    for (Role role : all) {
      if (positions.containsKey(role) || hasSubstitute(role, positions)) {
        continue;
      }
      if (required.contains(role)) {
        throw missing(header, role, "");
      }
      for (int at = 0; at < header.width() && !mapped.containsKey(role.name()); at++) {
        if (!positions.containsValue(at)
            && !isIgnored(header, at)
            && resembles(header.cell(at), role)) {
          warnings.accept(notTaken(header, role, at, ""));
        }
      }
    }
    placeWatched(header, positions);
    return positions;
  }

  private boolean hasSubstitute(Role role, Map<Role, Integer> positions) {
    return kind.substitutes.containsKey(role) && positions.containsKey(kind.substitutes.get(role));
  }

  /** Refuses a mapping to a header that the table does not have. */
  void requireMapped(TableRow header, Map<Role, Integer> positions) {
    for (Role role : kind.allRoles()) {
      if (!positions.containsKey(role) && !mapped.getOrDefault(role.name(), "").isEmpty()) {
        throw missing(header, role, "");
      }
    }
  }

  /** Places each role that is only watched, if just one of the free columns can have it. */
  private void placeWatched(TableRow header, Map<Role, Integer> positions) {
    for (Role role : kind.watched) {
      List<Integer> found = find(header, role, HeaderMatch.PARTS).positions;
      if (found.size() == 1 && (isMapped(role) || !positions.containsValue(found.get(0)))) {
        positions.put(role, found.get(0));
      }
    }
  }

  private void place(
      TableRow header,
      Role role,
      HeaderMatch least,
      Map<Role, Integer> positions,
      Consumer<InputProblem> warnings) {
    Found found = find(header, role, least);
    List<Integer> free = new ArrayList<>(found.positions);
    if (least != HeaderMatch.ALIAS) {
      free.removeAll(positions.values());
    }
    if (free.size() == 1) {
      positions.put(role, free.get(0));
      if (found.match == HeaderMatch.LOOSE) {
        warnings.accept(taken(header, role, free.get(0)));
      }
    } else if (free.size() > 1 && (least == HeaderMatch.ALIAS || required.contains(role))) {
      String names = quoteAll(free.stream().map(header::cell).map(Names::clean).toList());
      throw Messages.error(
          problem(
              header,
              role,
              null,
              ("the columns " + names + " could each be the " + role.name())
                  + ". Rename all but one, or name the column's header."));
    }
  }

  private static boolean resembles(String header, Role role) {
    boolean mayDecide = role.isShared() || role.type() == Role.Type.GROUP;
    return Names.isSlipFor(header, role.name().toLowerCase(Locale.ROOT))
        || (mayDecide
            && !role.companions().isEmpty()
            && HeaderMatch.of(header, role, HeaderMatch.LOOSE) != HeaderMatch.NONE);
  }

  private Found find(TableRow row, Role role, HeaderMatch least) {
    String header = mapped.get(role.name());
    if (header != null) {
      return new Found(HeaderMatch.EXACT, header.isEmpty() ? List.of() : named(row, header));
    }
    HeaderMatch best = least;
    List<Integer> positions = new ArrayList<>();
    for (int at = 0; at < row.width(); at++) {
      HeaderMatch match = HeaderMatch.of(row.cell(at), role, least);
      if (match.compareTo(best) >= 0 && !isMapped(row, at) && !isIgnored(row, at)) {
        if (match != best) {
          positions.clear();
          best = match;
        }
        positions.add(at);
      }
    }
    List<Integer> sameCase = positions.size() > 1 ? named(row, role.name()) : List.of();
    return new Found(
        best, best == HeaderMatch.EXACT && sameCase.size() == 1 ? sameCase : positions);
  }

  boolean isMapped(Role role) {
    return mapped.containsKey(role.name());
  }

  /** Whether a text, such as the label of a heading, names the role. */
  boolean names(String text, Role role) {
    return !find(new TableRow(0, new String[] {text}), role, HeaderMatch.PARTS).positions.isEmpty();
  }

  boolean isIgnored(TableRow row, int position) {
    return !ignored.isEmpty()
        && ignored.stream().anyMatch(header -> named(row, header).contains(position));
  }

  private boolean isMapped(TableRow row, int position) {
    return !mapped.isEmpty()
        && mapped.values().stream().anyMatch(header -> named(row, header).contains(position));
  }

  /** Returns the cells with this text; failing those, the ones with it in another letter case. */
  static List<Integer> named(TableRow row, String header) {
    String name = Names.clean(header);
    List<Integer> exact = new ArrayList<>();
    List<Integer> anyCase = new ArrayList<>();
    for (int at = 0; at < row.width(); at++) {
      String cell = Names.clean(row.cell(at));
      if (cell.equalsIgnoreCase(name)) {
        (cell.equals(name) ? exact : anyCase).add(at);
      }
    }
    return exact.isEmpty() ? anyCase : exact;
  }

  /** Returns the position of an unused header that means the column too, or -1. */
  int rival(TableRow header, Role role, Collection<Integer> used) {
    for (int at = 0; at < header.width() && !mapped.containsKey(role.name()); at++) {
      if (!used.contains(at)
          && !isIgnored(header, at)
          && HeaderMatch.of(header.cell(at), role, HeaderMatch.PARTS) != HeaderMatch.NONE) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the header means the column for certain, and not just by its parts. */
  boolean isCertain(TableRow header, Role role) {
    return required.contains(role) || !find(header, role, HeaderMatch.ALIAS).positions.isEmpty();
  }

  InputProblem taken(TableRow header, Role role, int position) {
    return problem(
        header,
        role,
        null,
        ("the column " + quote(Names.clean(header.cell(position))) + " is taken for ")
            + (quote(role.name()) + ". If that is wrong, name the right header."));
  }

  InputProblem notTaken(TableRow header, Role role, int position, String why) {
    String name = Names.clean(header.cell(position));
    return problem(
        header,
        role,
        name,
        ("the column " + quote(name) + " is not taken for " + quote(role.name()) + why)
            + ". If it should be, name that header.");
  }

  InvalidInputException emptyFile() {
    return Messages.error(
        file,
        "the file is empty. It needs a header row with " + quote(required.get(0).name()) + ".");
  }

  InvalidInputException missingFrom(TableRow header, String note) {
    Role missing = missingIn(header, HeaderMatch.LOOSE);
    return missing(header, missing == null ? key() : missing, note);
  }

  private InvalidInputException missing(TableRow header, Role role, String note) {
    List<String> names = header.cleanCells();
    String sought = mapped.getOrDefault(role.name(), role.name());
    return Messages.error(
        problem(
            header,
            role,
            null,
            ("no column " + quote(sought) + " among " + quoteAll(names) + ".")
                + (Names.suggestion(sought, names) + note + " Name the column's header.")));
  }

  private InputProblem problem(TableRow header, Role role, @Nullable String meant, String text) {
    return Messages.problem(Kind.COLUMN, file, header.line(), text).about(role.name(), meant);
  }
}
