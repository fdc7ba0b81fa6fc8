package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Locations;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Codes that name no location. The message lists the first few, with near matches. */
public final class UnknownLocationException extends InvalidInputException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 10;

  private final String role;
  private final String[] codes;
  private final Integer[] lineIndexes;
  private final transient @Nullable Locations locations;
  private volatile @Nullable String message;

  UnknownLocationException(
      String role, List<String> codes, List<Integer> lineIndexes, Locations locations) {
    super("unknown " + role);
    this.role = role;
    this.codes = codes.toArray(new String[0]);
    this.lineIndexes = lineIndexes.toArray(new Integer[0]);
    this.locations = locations;
  }

  /** The unknown code of each line in {@link #lineIndexes}, or the one start, end or code asked. */
  public List<String> codes() {
    return List.of(codes);
  }

  /** The indexes, from 0, of the lines at fault; empty if the code is not that of a line. */
  public List<Integer> lineIndexes() {
    return List.of(lineIndexes);
  }

  /** As {@link Warehouse#nearMatches}; empty once this exception has been deserialised. */
  public List<String> nearMatches(String code) {
    return locations == null ? List.of() : locations.nearMatches(code);
  }

  @Override
  public InputProblem problem() {
    return InputProblem.of(InputProblem.Kind.UNKNOWN_LOCATION, getMessage()).about(role, codes[0]);
  }

  /** Written on first use, since the search for near matches reads every listed code. */
  @Override
  public String getMessage() {
    String known = message;
    if (known == null) {
      known = describe();
      message = known;
    }
    return known;
  }

  private String describe() {
    Set<String> distinct = new LinkedHashSet<>(codes());
    List<String> parts = new ArrayList<>();
    for (String code : distinct) {
      if (parts.size() == MOST_IN_MESSAGE) {
        parts.add("and " + (distinct.size() - MOST_IN_MESSAGE) + " more");
        break;
      }
      parts.add(Limits.quote(code) + (locations == null ? "" : locations.hint(code)));
    }
    return "unknown "
        + role
        + (distinct.size() == 1 ? " " : "s ")
        + String.join(", ", parts)
        + "; correct the code or add the location";
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    message = getMessage();
    out.defaultWriteObject();
  }
}
