package io.pickpath.formats.internal.batch;

import io.pickpath.formats.internal.table.Role;

/** The columns that an order file has beside those of a pick file. */
final class OrderRoles {
  static final Role ORDER =
      Role.group(
              "order",
              "orders",
              "orderid",
              "orderno",
              "ordernr",
              "ordernumber",
              "orderref",
              "salesorder",
              "customerorder",
              "auftrag",
              "auftragsnummer",
              "commande",
              "pedido")
          .alsoBy("ord sonumber sono bestellung bestellnummer ordine zamowienie 订单")
          .with("sales customer kunden client 号");
  static final Role WEIGHT =
      Role.amount(
              "weight",
              "lineweight",
              "totalweight",
              "grossweight",
              "weightkg",
              "gewicht",
              "poids",
              "peso")
          .alsoBy("wgt wt")
          .with("brutto gesamt");
  static final Role VOLUME = Role.amount("volume", "linevolume", "totalvolume", "cube", "volumen");
  static final Role UNIT_WEIGHT = WEIGHT.perPiece("unitWeight");
  static final Role UNIT_VOLUME = VOLUME.perPiece("unitVolume");

  static final Role DUE =
      Role.moment("due")
          .deadline()
          .alsoBy("deadline cutoff fallig faellig echeance")
          .with("order am")
          .shared();

  static final Role RELEASE =
      Role.moment("release", "released").alsoBy("freigabe freigegeben").with("order am").shared();

  private OrderRoles() {}
}
