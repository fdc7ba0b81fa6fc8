package io.pickpath.study.internal.instance;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.text.Messages;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads pick lists for a study, and finds unknown locations before anything is run.
 *
 * @param keepUnknown whether a line with an unknown location is a warning rather than an error
 */
public record ListReader(TableOptions options, boolean keepUnknown, Consumer<String> warnings) {
  /** Reads the file's lists; {@code prefix} goes before each one's name. */
  public WarehouseLists read(Warehouse warehouse, Path picks, String prefix) {
    Map<Instance, PickList> lists = new LinkedHashMap<>();
    UnknownCodes unknown = new UnknownCodes();
    boolean endsKnown = true;
    for (NamedList named : PickFiles.read(picks, options).lists()) {
      PickList list = pickList(named, picks);
      for (int line = 0; line < named.size(); line++) {
        if (!warehouse.contains(named.location(line))) {
          unknown.add(named.location(line), named.lineNumber(line));
        }
      }
      for (String end : Stream.concat(list.start().stream(), list.end().stream()).toList()) {
        if (!warehouse.contains(end)) {
          unknown.add(end, named.firstLineNumber());
          endsKnown = false;
        }
      }
      lists.put(Instance.named(prefix + named.name(), named.size()), list);
    }
    if (lists.isEmpty()) {
      throw Messages.error(picks, "it holds no pick list to study; add at least one");
    }
    List<String> messages = unknown.messages(Source.of(picks), warehouse);
    if (!unknown.isEmpty() && !(keepUnknown && endsKnown)) {
      throw new InvalidInputException(
          String.join("\n", messages)
              + "\nCorrect the codes or add the locations"
              + (endsKnown ? "; --keep-unknown counts no walk for such lines instead." : "."));
    }
    messages.forEach(warnings);
    return new WarehouseLists(warehouse, lists);
  }

  private static PickList pickList(NamedList named, Path picks) {
    try {
      return named.toBuilder().build();
    } catch (InvalidInputException e) {
      String message = "list " + Messages.quote(named.name()) + ": " + e.getMessage();
      throw new InvalidInputException(Messages.at(picks, named.firstLineNumber(), message), e);
    }
  }
}
