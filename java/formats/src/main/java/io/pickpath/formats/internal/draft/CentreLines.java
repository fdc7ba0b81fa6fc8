package io.pickpath.formats.internal.draft;

import io.pickpath.formats.internal.draft.AisleFinder.Guess;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes each rack nearer to its own aisle than to the next, since a bin joins the nearest aisle.
 * Beside a narrow aisle, a wide one's centre line moves a little off its middle. Where that is not
 * enough, the gap is open floor, and each of its racks gets an aisle of its own.
 */
final class CentreLines {
  /** As a share of the aisle's width. */
  private static final double FARTHEST_MOVE = 0.35;

  /** A rack is nearer to its own aisle by at least this share of the gap behind it. */
  private static final double CLEARANCE = 0.05;

  private static final int ROUNDS = 50;

  private CentreLines() {}

  /** An aisle with one rack lies {@code half} from it. */
  static List<Guess> settle(List<Guess> guesses, double[] racks, double half) {
    List<Guess> aisles = new ArrayList<>(guesses);
    while (true) {
      List<Guess> moved = new ArrayList<>(aisles);
      for (int round = 0; round < ROUNDS; round++) {
        for (int a = 0; a + 1 < aisles.size(); a++) {
          double wanted = 2 * shortfall(moved, a, racks, CLEARANCE);
          if (round == 0) {
            // The aisle that loses a rack tries alone first, so that its neighbours can stay.
            move(wanted > 0 ? a : a + 1, wanted, moved, racks, aisles);
          } else {
            move(a, wanted / 2, moved, racks, aisles);
            move(a + 1, wanted / 2, moved, racks, aisles);
          }
        }
      }
      int open = widestAtFault(moved, racks);
      if (open < 0) {
        return moved;
      }
      Guess gap = aisles.remove(open);
      int rack = (gap.firstRack() + gap.lastRack()) / 2;
      double offset = Math.min(half, (racks[rack + 1] - racks[rack]) / 4);
      aisles.add(open, new Guess(racks[rack + 1] - offset, rack + 1, gap.lastRack()));
      aisles.add(open, new Guess(racks[rack] + offset, gap.firstRack(), rack));
    }
  }

  private static void move(
      int a, double by, List<Guess> moved, double[] racks, List<Guess> centred) {
    Guess aisle = centred.get(a);
    double leeway = FARTHEST_MOVE * width(aisle, racks);
    double to =
        Math.max(
            aisle.position() - leeway,
            Math.min(aisle.position() + leeway, moved.get(a).position() + by));
    moved.set(a, new Guess(to, aisle.firstRack(), aisle.lastRack()));
  }

  /**
   * How far the point halfway between an aisle and the next must move to lie between their racks.
   */
  private static double shortfall(List<Guess> aisles, int a, double[] racks, double clearance) {
    double low = racks[aisles.get(a).lastRack()];
    double high = racks[aisles.get(a + 1).firstRack()];
    double halfway = (aisles.get(a).position() + aisles.get(a + 1).position()) / 2;
    double room = clearance * (high - low);
    return Math.max(low + room, Math.min(high - room, halfway)) - halfway;
  }

  /** The widest aisle that loses a rack to its neighbour, or -1. */
  private static int widestAtFault(List<Guess> aisles, double[] racks) {
    int widest = -1;
    double most = 0;
    for (int a = 0; a + 1 < aisles.size(); a++) {
      double shortfall = shortfall(aisles, a, racks, CLEARANCE / 2);
      int loser = shortfall > 0 ? a : a + 1;
      if (shortfall != 0 && width(aisles.get(loser), racks) > most) {
        widest = loser;
        most = width(aisles.get(loser), racks);
      }
    }
    return widest;
  }

  private static double width(Guess aisle, double[] racks) {
    return racks[aisle.lastRack()] - racks[aisle.firstRack()];
  }
}
