package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.tsp.exact.Dominoes.Item;
import io.pickpath.internal.tsp.exact.Dominoes.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One round of domino-parity cuts (Letchford, 2000), which include blossoms and combs. Take an odd
 * number of dominoes and some edges. If those edges and the ones between each domino's halves add
 * up, modulo 2, to the border of a set, the handle, then their weights add up to at least 1 in
 * every tour.
 *
 * <p>Each item is thus a vector modulo 2, with borders counted as 0. The lightest items make a
 * basis, as in Kruskal's method, and each other item closes one circuit with it. An odd circuit
 * lighter than 1 is a violated cut.
 */
final class ParityCuts {
  private static final int MAX_FOUND = 256;
  private static final int MAX_ADDED = 12;
  private static final double MAX_WEIGHT = 0.9;

  // Cuts made mostly of items that earlier cuts of the round have used twice add little.
  private static final int WORN_USES = 2;
  private static final double MAX_WORN_SHARE = 0.7;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Circuit(Item closing, int[] places) {}

  private final Relaxation lp;
  private final Support support;
  private final SubtourSets sets;
  private final Dominoes dominoes;
  private final ParityMasks masks;
  private final int words;

  /** Each edge in terms of the basis. */
  private final long[] ofEdge;

  private final long[] sum;

  // Of each place in the basis.
  private final long[] vacant;
  private final long[] odd;
  private final Item[] itemAt;
  private final int[] uses;

  private final List<Circuit> found = new ArrayList<>();
  private final double[] foundKey = new double[MAX_FOUND];

  ParityCuts(Relaxation lp, Support support, SubtourSets sets, Dominoes dominoes) {
    this.lp = lp;
    this.support = support;
    this.sets = sets;
    this.dominoes = dominoes;
    masks = new ParityMasks(lp, support, sets);
    words = (support.edges - support.groups + 1) / Long.SIZE + 1;
    ofEdge = new long[support.edges * words];
    sum = new long[words];
    vacant = new long[words];
    odd = new long[words];
    itemAt = new Item[Long.SIZE * words];
    uses = new int[itemAt.length];
  }

  /** Returns how many cuts were added. */
  int addViolated(Rows rows) {
    List<Item> items = dominoes.find();
    startBasis();
    for (int i = 0; i < items.size() && found.size() < MAX_FOUND; i++) {
      sumItem(items.get(i));
      if (enterBasis(items.get(i))) {
        lp.budget.spend(2L * support.edges);
      } else {
        considerCircuit(items.get(i));
      }
      lp.budget.spend(40);
    }
    int[] order = Keys.order(foundKey, found.size());
    int added = 0;
    for (int i = 0; i < order.length && added < MAX_ADDED; i++) {
      added += addCircuit(rows, found.get(order[i])) ? 1 : 0;
    }
    return added;
  }

  /** The edges outside a spanning tree hold the places of the basis until items take them. */
  private void startBasis() {
    int[] treeEdge = masks.treeEdge;
    for (int edge = 0, place = 0; edge < support.edges; edge++) {
      if (treeEdge[support.tail[edge]] != edge && treeEdge[support.head[edge]] != edge) {
        Bits.flip(vacant, 0, place);
        Bits.flip(ofEdge, edge * words, place++);
      }
    }
    for (int next = support.groups - 1; next > 0; next--) {
      int group = masks.treeOrder[next];
      for (int i = support.first[group]; i < support.first[group + 1]; i++) {
        if (support.incident[i] != treeEdge[group]) {
          Bits.add(ofEdge, treeEdge[group] * words, ofEdge, support.incident[i] * words, words);
        }
      }
    }
  }

  private void sumItem(Item item) {
    Arrays.fill(sum, 0);
    int first = item.first();
    if (item.kind() == Kind.EDGE) {
      addEdge(first);
    } else if (item.kind() == Kind.TWIST) {
      for (int i = support.first[first]; i < support.first[first + 1]; i++) {
        if (support.tail[support.incident[i]] == first) {
          addEdge(support.incident[i]);
        }
      }
    } else {
      for (int i = dominoes.borderStart[first]; i < dominoes.borderStart[first + 1]; i++) {
        if (sets.isCrossedBy(item.secondSet(), dominoes.border[i]) != (item.second() < 0)) {
          addEdge(dominoes.border[i]);
        }
      }
    }
  }

  private void addEdge(int edge) {
    Bits.add(sum, 0, ofEdge, edge * words, words);
  }

  /** Gives the item just summed a place in the basis, unless it depends on the items there. */
  private boolean enterBasis(Item item) {
    int word = 0;
    while (word < words && (sum[word] & vacant[word]) == 0) {
      word++;
    }
    if (word == words) {
      return false;
    }
    int place = Bits.first(word, sum[word] & vacant[word]);
    itemAt[place] = item;
    Bits.flip(vacant, 0, place);
    if (item.kind() != Kind.EDGE) {
      Bits.flip(odd, 0, place);
    }
    Bits.flip(sum, 0, place);
    for (int edge = 0; edge < support.edges; edge++) {
      if (Bits.has(ofEdge, edge * words, place)) {
        Bits.add(ofEdge, edge * words, sum, 0, words);
      }
    }
    return true;
  }

  /** Keeps the circuit that the item just summed closes, if it is odd and light. */
  private void considerCircuit(Item item) {
    int count = item.kind() == Kind.EDGE ? 0 : 1;
    int length = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(sum[word] & odd[word]);
      length += Long.bitCount(sum[word]);
    }
    if (count % 2 == 0 || count > Masks.MAX_DOMINOES) {
      return;
    }
    int[] places = new int[length];
    double weight = item.weight();
    for (int word = 0, i = 0; word < words; word++) {
      for (long rest = sum[word]; rest != 0; rest &= rest - 1, i++) {
        places[i] = Bits.first(word, rest);
        weight += itemAt[places[i]].weight();
      }
    }
    if (weight < MAX_WEIGHT) {
      foundKey[found.size()] = -(1 - weight) * (1 - weight) / (count + 10);
      found.add(new Circuit(item, places));
    }
  }

  private boolean addCircuit(Rows rows, Circuit circuit) {
    int worn = 0;
    for (int place : circuit.places) {
      worn += uses[place] >= WORN_USES ? 1 : 0;
    }
    if (worn > MAX_WORN_SHARE * circuit.places.length) {
      return false;
    }
    masks.clear();
    masks.write(circuit.closing);
    for (int place : circuit.places) {
      uses[place]++;
      masks.write(itemAt[place]);
    }
    return masks.addTo(rows);
  }
}
