package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.AscentBatch.WHOLE;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.ArrayList;
import java.util.List;

/**
 * The demands as rows, each saying that the shares of the visits made add up to {@link
 * AscentBatch#WHOLE}. Shares are rounded up, so every covering walk meets every row.
 *
 * <p>If an item has few bins that hold too little, its rows are exact: for each largest set of bins
 * that is not enough, one of the others must be visited. Otherwise one row counts quantities, and a
 * second counts visits (a mixed-integer rounding of the first), so that one and a third bins of 3
 * cannot pass for a demand of 4.
 */
final class CoverRows {
  private static final int MOST_SMALL_BINS = 6;
  private static final int MOST_EXACT_ROWS = 4;

  /** The rows of item i are {@code first[i]} up to {@code first[i + 1]}. */
  final int[] first;

  /** By row, and then by the number of an offer within its item. */
  private final List<int[]> shares = new ArrayList<>();

  CoverRows(CoverProblem problem) {
    first = new int[problem.demands.length + 1];
    for (int item = 0; item < problem.demands.length; item++) {
      Offer[] offers = problem.offersOfItem[item];
      List<int[]> exact = exactRows(offers, problem.demands[item]);
      shares.addAll(exact.isEmpty() ? countingRows(offers, problem.demands[item]) : exact);
      first[item + 1] = shares.size();
    }
  }

  int count() {
    return shares.size();
  }

  int share(int row, Offer offer) {
    return shares.get(row)[offer.number()];
  }

  /** None if there would be too many. */
  private static List<int[]> exactRows(Offer[] offers, long demand) {
    List<Offer> small = new ArrayList<>();
    for (Offer offer : offers) {
      if (offer.quantity() < demand) {
        small.add(offer);
      }
    }
    List<int[]> rows = new ArrayList<>();
    for (int set = 0; small.size() <= MOST_SMALL_BINS && set < 1 << small.size(); set++) {
      long missing = demand;
      long leastOther = demand;
      for (int i = 0; i < small.size(); i++) {
        if ((set >> i & 1) != 0) {
          missing -= small.get(i).quantity();
        } else {
          leastOther = Math.min(leastOther, small.get(i).quantity());
        }
      }
      if (missing > 0 && leastOther >= missing) {
        int[] row = new int[offers.length];
        for (Offer offer : offers) {
          int i = small.indexOf(offer);
          row[offer.number()] = i >= 0 && (set >> i & 1) != 0 ? 0 : WHOLE;
        }
        rows.add(row);
      }
    }
    return rows.size() <= MOST_EXACT_ROWS ? rows : List.of();
  }

  private static List<int[]> countingRows(Offer[] offers, long demand) {
    long fullest = 1;
    for (Offer offer : offers) {
      fullest = offer.quantity() < demand ? Math.max(fullest, offer.quantity()) : fullest;
    }
    long fewestVisits = (demand + fullest - 1) / fullest;
    long lastPart = demand - (fewestVisits - 1) * fullest;
    int[] quantities = new int[offers.length];
    int[] visits = new int[offers.length];
    for (Offer offer : offers) {
      quantities[offer.number()] = roundedUp(offer.quantity(), demand);
      int ofOneVisit = roundedUp(Math.min(offer.quantity(), lastPart), lastPart);
      visits[offer.number()] =
          offer.quantity() == demand ? WHOLE : (int) ((ofOneVisit - 1) / fewestVisits + 1);
    }
    return lastPart < fullest ? List.of(quantities, visits) : List.of(quantities);
  }

  private static int roundedUp(long part, long whole) {
    return part < Long.MAX_VALUE / WHOLE
        ? (int) ((WHOLE * part - 1) / whole + 1)
        : (int) Math.min(WHOLE, part / (whole / WHOLE) + 1);
  }
}
