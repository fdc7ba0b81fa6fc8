package io.pickpath.internal.cover;

/**
 * What a visit costs beyond the walk to it, in ticks.
 *
 * @param bin names the location; visits of one bin have the same place and bin cost
 * @param binCost paid unless the visit just before is of the same bin
 * @param ownCost always paid
 */
public record Handling(int bin, long binCost, long ownCost) {
  public static final Handling NONE = new Handling(-1, 0, 0);

  long cost() {
    return binCost + ownCost;
  }

  /** What the next visit saves by following this one. */
  long savingFor(Handling next) {
    return bin == next.bin ? binCost : 0;
  }
}
