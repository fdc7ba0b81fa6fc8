package io.pickpath.formats.tsp;

/** TSPLIB's distance functions, rounded as its specification (Reinelt, 1995) prescribes. */
enum WeightType {
  EXPLICIT,
  EUC_2D,
  EUC_3D,
  CEIL_2D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  GEO,
  ATT;

  /** The published optima rest on these very digits. */
  private static final double PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  /** Before rounding, between two points of three coordinates. */
  double exact(double[] a, double[] b) {
    double x = Math.abs(a[0] - b[0]);
    double y = Math.abs(a[1] - b[1]);
    double z = Math.abs(a[2] - b[2]);
    return switch (this) {
      case EUC_2D, EUC_3D, CEIL_2D -> Math.sqrt(x * x + y * y + z * z);
      case MAN_2D, MAN_3D -> x + y + z;
      case MAX_2D, MAX_3D -> Math.max(x, Math.max(y, z));
      case ATT -> Math.sqrt((x * x + y * y) / 10);
      case GEO -> overTheEarth(radians(a[0]), radians(b[0]), radians(a[1]) - radians(b[1]));
      case EXPLICIT -> throw new IllegalStateException("explicit weights have no formula");
    };
  }

  double rounded(double exact) {
    return switch (this) {
      case CEIL_2D, ATT -> Math.ceil(exact);
      case GEO -> Math.floor(exact + 1);
      default -> Math.floor(exact + 0.5);
    };
  }

  /** From degrees, with minutes after the point. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }

  private static double overTheEarth(double latitudeA, double latitudeB, double longitudes) {
    double across = StrictMath.cos(longitudes);
    double apart = StrictMath.cos(latitudeA - latitudeB);
    double together = StrictMath.cos(latitudeA + latitudeB);
    double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
    return EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
  }
}
