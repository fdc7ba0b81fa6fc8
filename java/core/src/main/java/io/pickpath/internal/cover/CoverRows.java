package io.pickpath.internal.cover;

import static io.pickpath.internal.cover.AscentBatch.WHOLE;

import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The demands as rows, each saying that the shares of the visits made add up to {@link
 * AscentBatch#WHOLE}. Shares are rounded up, so every covering walk meets every row.
 *
 * <p>If an item has few bins that hold too little, its rows are exact: for each largest set of bins
 * that is not enough, one of the others must be visited. Otherwise one row counts quantities.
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
      shares.addAll(exact.isEmpty() ? rowOfQuantities(offers, problem.demands[item]) : exact);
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
        Arrays.fill(row, WHOLE);
        for (int rest = set; rest != 0; rest &= rest - 1) {
          row[small.get(Integer.numberOfTrailingZeros(rest)).number()] = 0;
        }
        rows.add(row);
      }
    }
    return rows.size() <= MOST_EXACT_ROWS ? rows : List.of();
  }

  private static List<int[]> rowOfQuantities(Offer[] offers, long demand) {
    int[] row = new int[offers.length];
    Arrays.setAll(row, offer -> roundedUp(offers[offer].quantity(), demand));
    return List.of(row);
  }

  private static int roundedUp(long part, long whole) {
    return part < Long.MAX_VALUE / WHOLE
        ? (int) ((WHOLE * part - 1) / whole + 1)
        : (int) Math.min(WHOLE, part / (whole / WHOLE) + 1);
  }
}
