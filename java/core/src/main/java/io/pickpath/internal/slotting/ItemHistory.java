package io.pickpath.internal.slotting;

import io.pickpath.internal.costing.CostModel;
import java.util.Arrays;
import java.util.List;

/**
 * Pick lists that name items, the oldest first. A list's lines are numbered on from those of the
 * list before. Immutable.
 */
public final class ItemHistory {
  /** By list, the item of each line. An item may come twice. */
  final int[][] lines;

  /** By list, each of its items once. */
  final int[][] items;

  /** By list, the index of its model. */
  final int[] modelOfList;

  /** One for each pair of a start and an end. Set {@code s} of each is slot {@code s}. */
  final List<CostModel> models;

  /** By item, the lists that have it, rising. */
  final int[][] listsOf;

  final int lineCount;

  public ItemHistory(int[][] lines, int[] modelOfList, List<CostModel> models, int itemCount) {
    this.lines = lines;
    this.modelOfList = modelOfList;
    this.models = models;
    items = new int[lines.length][];
    Arrays.setAll(items, list -> Arrays.stream(lines[list]).sorted().distinct().toArray());
    int[] itemOfLine = Arrays.stream(items).flatMapToInt(Arrays::stream).toArray();
    lineCount = itemOfLine.length;
    int[] listOfLine = new int[lineCount];
    for (int list = 0, line = 0; list < lines.length; line += items[list++].length) {
      Arrays.fill(listOfLine, line, line + items[list].length, list);
    }
    listsOf = Buckets.of(itemOfLine, itemCount);
    for (int[] own : listsOf) {
      Arrays.setAll(own, at -> listOfLine[own[at]]);
    }
  }

  public int size() {
    return lines.length;
  }

  /** The lists from one index to before another. */
  ItemHistory part(int from, int to) {
    return new ItemHistory(
        Arrays.copyOfRange(lines, from, to),
        Arrays.copyOfRange(modelOfList, from, to),
        models,
        listsOf.length);
  }

  /** The model of most lists. */
  CostModel usualModel() {
    return models.get(usualEnds());
  }

  /** The index of that model, and so of the start and end that most lists have. */
  public int usualEnds() {
    int[][] lists = Buckets.of(modelOfList, models.size());
    int usual = 0;
    for (int model = 1; model < lists.length; model++) {
      usual = lists[model].length > lists[usual].length ? model : usual;
    }
    return usual;
  }
}
