package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.ColumnRole;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.Formulas;
import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What each column of one table means. The roles come from the header, and the first rows may then
 * overrule a guess. After the last row it names the unused columns that could change the answer.
 */
final class ColumnMapping {
  final IdentityHashMap<Role, Integer> positions;
  final List<RowFilter> filters = new ArrayList<>();

  /** The position of each column in which lines and stock rows must agree, by the header given. */
  final Map<String, Integer> matches = new LinkedHashMap<>();

  final Survey survey;

  private final Source file;
  private final TableOptions options;
  private final TableKind kind;
  private final RoleFinder finder;
  private final Set<String> warnedOf = new HashSet<>();
  private final Set<Integer> unused = new LinkedHashSet<>();
  private TableRow header;

  ColumnMapping(Source file, TableOptions options, RoleFinder finder, TableRow header) {
    this.file = file;
    this.options = options;
    this.finder = finder;
    this.header = header;
    kind = finder.kind;
    positions = finder.positions(header, this::warn);
    survey = new Survey(positions, unused);
  }

  /** Completes the mapping, once the header is final and the first rows of data are known. */
  void settle(TableRow finalHeader, List<TableRow> sample) {
    header = finalHeader;
    finder.requireMapped(header, positions);
    for (Role role : kind.roles()) {
      dropIfNoNumbers(role, sample);
    }
    warnIfKeyNamesTheSite(sample);

    for (String condition : options.filters()) {
      RowFilter filter = new RowFilter(condition);
      filters.add(filter.at(position(filter.header(), "to filter by")));
    }
    if (kind.required.contains(StockRoles.ITEM)) {
      options.matches().forEach(this::match);
    }
    for (int at = 0; at < header.width(); at++) {
      if (roleAt(at).isEmpty()
          && !Names.isBlank(header.cell(at))
          && !finder.isIgnored(header, at)) {
        unused.add(at);
      }
    }
    kind.expected.forEach(role -> takeByWord(role, sample));
    survey.begin(
        headers(),
        kind.watched.stream().filter(Role::isNumeric).map(positions::get).filter(Objects::nonNull));
  }

  private void match(String name) {
    int at = position(name, "to match");
    String role = roleAt(at);
    if (Set.of("item", "location", "quantity", "list", "order").contains(role)) {
      throw Messages.error(
          file,
          header.line(),
          (quote(name) + " is read as the " + role + ", so it cannot be matched.")
              + " Match a column such as a lot or an owner.");
    }
    matches.put(name, at);
  }

  /** Returns the position of the column with this header or, failing that, with this role. */
  int position(String name, String purpose) {
    List<Integer> named = name.isEmpty() ? List.of() : RoleFinder.named(header, name);
    if (!named.isEmpty()) {
      return named.get(0);
    }
    for (Map.Entry<Role, Integer> role : positions.entrySet()) {
      if (role.getKey().name().equalsIgnoreCase(name)) {
        return role.getValue();
      }
    }
    List<String> headers = header.cleanCells();
    throw Messages.error(
        file,
        header.line(),
        ("no column " + quote(name) + " " + purpose + " among " + quoteAll(headers) + ".")
            + (Names.suggestion(name, headers) + " Give its header."));
  }

  /** "Priority code" is no priority if it holds A, B and C. */
  private void dropIfNoNumbers(Role role, List<TableRow> sample) {
    Integer at = positions.get(role);
    if (at != null && role.isNumeric() && !finder.isCertain(header, role)) {
      ColumnValues column = new ColumnValues("", at, sample);
      if (column.isAll(value -> !NumberParser.isNumber(value))
          && sample.stream().allMatch(row -> row.stored(at) == null)) {
        positions.remove(role);
        warn(finder.notTaken(header, role, at, ", as it holds no numbers"));
      }
    }
  }

  /** Many systems call the warehouse "Location", and the place within it "Bin". */
  private void warnIfKeyNamesTheSite(List<TableRow> sample) {
    int keyAt = positions.getOrDefault(finder.key(), 0);
    if (sample.size() > 1
        && sample.stream().allMatch(row -> row.cell(keyAt).equals(sample.get(0).cell(keyAt)))) {
      int rival = finder.rival(header, finder.key(), positions.values());
      if (rival >= 0) {
        warn(finder.notTaken(header, finder.key(), rival, ""));
      }
    }
  }

  /** Takes the only header that has the role's name among its words, over numbers above zero. */
  private void takeByWord(Role role, List<TableRow> sample) {
    if (positions.containsKey(role) || finder.isMapped(role)) {
      return;
    }
    List<Integer> named =
        unused.stream().filter(at -> HeaderMatch.hasWord(header.cell(at), role)).toList();
    if (named.size() == 1) {
      int at = named.get(0);
      ColumnValues column = new ColumnValues("", at, sample);
      if (column.isFull()
          && column.isAll(v -> NumberParser.isNumber(v) && !ColumnValues.isZero(v))) {
        positions.put(role, at);
        unused.remove(at);
        warn(finder.taken(header, role, at));
      }
    }
  }

  /** Returns the role of a column as {@link ColumnRole} names it. */
  String roleAt(int position) {
    String roles =
        kind.allRoles().stream()
            .filter(role -> positions.getOrDefault(role, -1) == position)
            .map(Role::name)
            .collect(Collectors.joining(", "));
    if (roles.isEmpty() && matches.containsValue(position)) {
      return "match";
    }
    boolean isFilter = filters.stream().anyMatch(filter -> filter.position() == position);
    return roles.isEmpty() && isFilter ? "filter" : roles;
  }

  List<String> headers() {
    return IntStream.range(0, header.size())
        .mapToObj(at -> Formulas.unguard(Names.clean(header.cell(at))))
        .toList();
  }

  /** Whether the row passes the filters. One whose values may have shifted does, to be refused. */
  boolean admits(TableRow row, boolean valuesCanShift) {
    boolean keeps = true;
    for (int i = 0; i < filters.size(); i++) {
      keeps &= filters.get(i).keeps(row);
    }
    keeps |= valuesCanShift && row.width() > header.size();
    if (keeps) {
      survey.add(row);
    }
    return keeps;
  }

  /**
   * After the last row: raises the kind's doubts, each about a column not yet named, and reports.
   */
  void finish(BiFunction<TableRow, Integer, String> understood) {
    for (RowFilter filter : filters) {
      filter.doubt().ifPresent(doubt -> warn(Messages.problem(file, 0, doubt)));
    }
    for (Doubt doubt : kind.doubts) {
      forgetWarned();
      doubt.raise(survey).filter(problem -> !isSettled(problem)).ifPresent(this::warn);
    }
    forgetWarned();
    options.columnRoles().ifPresent(receiver -> receiver.accept(report(understood)));
  }

  private void forgetWarned() {
    unused.removeIf(at -> warnedOf.contains(Names.clean(header.cell(at))));
  }

  private boolean isSettled(InputProblem problem) {
    String role = problem.column().orElse("").toLowerCase(Locale.ROOT);
    return problem.kind() == Kind.COLUMN && options.columns().containsKey(role);
  }

  void warn(InputProblem problem) {
    problem.value().ifPresent(warnedOf::add);
    options
        .problems()
        .accept(
            problem
                .describedAs(Messages.printable(problem.description()))
                .at(file.toString(), problem.line().orElse(0)));
  }

  /** Returns each column with its role, and then the roles that no column has. */
  private List<ColumnRole> report(BiFunction<TableRow, Integer, String> understood) {
    List<ColumnRole> report = new ArrayList<>();
    List<String> headers = headers();
    for (int at = 0; at < headers.size(); at++) {
      String name = headers.get(at);
      int position = at;
      String sample =
          survey.rows().stream()
              .filter(row -> !row.label(position).isEmpty())
              .findFirst()
              .map(row -> understood.apply(row, position))
              .orElse("");
      if (!name.isEmpty() || !sample.isEmpty()) {
        report.add(
            new ColumnRole(name.isEmpty() ? "column " + (at + 1) : name, roleAt(at), sample));
      }
    }
    kind.allRoles().stream()
        .filter(role -> !positions.containsKey(role))
        .forEach(role -> report.add(new ColumnRole("", role.name(), "")));
    return report;
  }

  boolean isWatched(Role role) {
    return kind.watched.contains(role);
  }
}
