package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.table.StockRoles.QUANTITY;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.batch.OrderFormat.Use;
import io.pickpath.formats.internal.cells.Unit;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.StockRoles;
import io.pickpath.formats.internal.table.Survey;
import io.pickpath.formats.internal.table.TableReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the weights or the volumes of order lines, given for the whole line or for one piece. */
final class OrderAmounts {
  private final TableReader table;
  private final Role ofLine;
  private final Role ofPiece;
  private final Role role;
  private final Use use;
  private @Nullable OrderDraft orderAbove;
  private int firstMergedLine;
  private boolean hasRows;
  private boolean hasAmount;

  OrderAmounts(TableReader table, Role ofLine, Role ofPiece, Use use) {
    this.table = table;
    this.ofLine = ofLine;
    this.ofPiece = ofPiece;
    this.use = use;
    role = table.has(ofLine) && !(table.has(ofPiece) && table.isMapped(ofPiece)) ? ofLine : ofPiece;
  }

  boolean isRead() {
    return use != Use.CARRIED && table.has(role);
  }

  /** Returns the header that the amounts come from; empty if they are not read. */
  String header() {
    return isRead() ? table.header(role) : "";
  }

  /** Returns the amount of the current row's whole line. */
  double read(OrderDraft order) {
    if (!isRead()) {
      return 0;
    }
    double amount = table.number(role);
    hasRows = true;
    hasAmount |= amount > 0;
    boolean continuesOrder = order.equals(orderAbove);
    orderAbove = order;
    if (role.equals(ofPiece)) {
      BigDecimal pieces = BigDecimal.valueOf(StockRoles.quantityToPick(table));
      return BigDecimal.valueOf(amount).multiply(pieces).doubleValue();
    }
    if (continuesOrder && table.isMergedFromAbove(role)) {
      firstMergedLine = firstMergedLine == 0 ? table.line() : firstMergedLine;
      return 0;
    }
    return amount;
  }

  /** After the last row: says what was assumed. */
  void warn() {
    String name = ofLine.name();
    if (firstMergedLine > 0) {
      String message = "a " + name + " that is merged over an order's rows counts once.";
      table.warn(InputProblem.of(Kind.OTHER, message).at("", firstMergedLine));
    }
    if (hasRows && !hasAmount && use == Use.REQUIRED) {
      String message =
          ("every " + name + " under " + quote(header()) + " is 0, so the limit of " + name)
              + " holds nothing back. Fill them in, or limit something else.";
      table.warn(InputProblem.of(Kind.OTHER, message));
    } else if (isRead()
        && role.equals(ofPiece)
        && !table.has(QUANTITY)
        && !table.isMapped(QUANTITY)) {
      String message =
          (quote(header()) + " is the " + name + " of one piece, but there is no column")
              + " 'quantity', so every line counts as one piece. Name the quantity's header.";
      table.warn(InputProblem.of(Kind.COLUMN, message).about(QUANTITY.name(), null));
    } else if (isRead() && role.equals(ofLine) && isLikeOnePiece()) {
      String message =
          (quote(header()) + " is taken as the " + name + " of the whole line, but looks like")
              + " that of one piece. If it is, name it so.";
      table.warn(InputProblem.of(Kind.COLUMN, message).about(ofPiece.name(), header()));
    }
  }

  /** By its header, or because each item has one amount whatever its quantity. */
  private boolean isLikeOnePiece() {
    if (table.isMapped(ofPiece)) {
      return false;
    }
    Survey survey = table.survey();
    Role goods = table.has(StockRoles.ITEM) ? StockRoles.ITEM : Role.LOCATION;
    return Unit.mayBePerPiece(header())
        || (survey
                .column(role)
                .filter(c -> c.distinct().size() > 1 && survey.describes(c, goods))
                .isPresent()
            && survey.column(QUANTITY).filter(c -> !survey.describes(c, goods)).isPresent());
  }
}
