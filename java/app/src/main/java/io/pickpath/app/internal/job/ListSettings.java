package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.PickList;
import io.pickpath.formats.NamedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every list of a file.
 *
 * @param start a location or "anywhere", for the lists whose lines give none
 * @param end likewise
 */
public record ListSettings(@Nullable String start, @Nullable String end, List<Closure> closures) {
  public static final String ANYWHERE = "anywhere";

  public PickList request(NamedList list) {
    return complete(list.toBuilder(), list.start().isEmpty(), list.end().isEmpty());
  }

  PickList complete(PickList.Builder builder, boolean needsStart, boolean needsEnd) {
    if (needsStart && start != null) {
      builder = start.equalsIgnoreCase(ANYWHERE) ? builder.startAnywhere() : builder.start(start);
    }
    if (needsEnd && end != null) {
      builder = end.equalsIgnoreCase(ANYWHERE) ? builder.endAnywhere() : builder.end(end);
    }
    for (Closure closure : closures) {
      builder.close(closure);
    }
    return builder.build();
  }
}
