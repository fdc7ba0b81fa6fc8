package io.pickpath.formats.tsp;

/** Which cells of a matrix a TSPLIB file lists. A triangle by columns is the other one by rows. */
enum WeightFormat {
  FUNCTION,
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  boolean lists(int row, int column) {
    return switch (this) {
      case FUNCTION -> false;
      case FULL_MATRIX -> true;
      case UPPER_ROW, LOWER_COL -> column > row;
      case LOWER_ROW, UPPER_COL -> column < row;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
    };
  }
}
