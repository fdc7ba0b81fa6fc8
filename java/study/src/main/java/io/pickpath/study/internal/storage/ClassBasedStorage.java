package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Class A gets the best units of a zoning, B the next and C the rest. A pick draws its class, then
 * any slot of that class with equal probability.
 *
 * @param capacities the units of class A and B, given the number of units
 */
record ClassBasedStorage(
    Function<Racks, Zoning> zoning,
    IntFunction<Capacities> capacities,
    ClassProbabilities probabilities)
    implements StoragePolicy {

  @Override
  public FilledRacks stock(Racks racks, PythonRandom random) {
    Zoning zones = zoning.apply(racks);
    Capacities room = capacities.apply(zones.units());
    long[] units = {(long) room.a(), (long) room.b(), (long) (zones.units() - room.a() - room.b())};
    for (int zone = 0; zone < units.length; zone++) {
      if (units[zone] < (probabilities.ofClass(zone) > 0 ? 1 : 0)) {
        throw new InvalidInputException(
            "with "
                + units[0]
                + " of the "
                + zones.units()
                + " "
                + zones.unitName()
                + " for class A and "
                + units[1]
                + " for B, class "
                + "ABC".charAt(zone)
                + " has no room; change the capacities or ask for a larger warehouse");
      }
    }
    int[] firstSlot = new int[units.length + 1];
    int slotsInDemand = 0;
    for (int zone = 0; zone < units.length; zone++) {
      int slots = (int) units[zone] * (racks.slots() / zones.units());
      firstSlot[zone + 1] = firstSlot[zone] + slots;
      slotsInDemand += probabilities.ofClass(zone) > 0 ? slots : 0;
    }
    return new FilledRacks(
        slotsInDemand,
        () -> {
          int zone = probabilities.drawClass(random);
          return zones.slot().apply(random.randint(firstSlot[zone], firstSlot[zone + 1] - 1));
        });
  }
}
