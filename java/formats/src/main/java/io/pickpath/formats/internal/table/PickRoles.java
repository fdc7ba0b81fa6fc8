package io.pickpath.formats.internal.table;

/** The columns of a pick file beside the location. */
public final class PickRoles {
  public static final Role LIST =
      Role.group(
              "list",
              "listid",
              "listno",
              "listnumber",
              "listname",
              "picklist",
              "picklistid",
              "picklistno",
              "picklistnumber",
              "pickinglist",
              "pickliste",
              "pickticket")
          .alsoBy(
              "liste lista lijst picklijst pickslip pickingslip pickingticket picknote picksheet"
                  + " kommissionierliste kommliste plocklista plukliste plukkliste"
                  + " bondepreparation 拣货单")
          .with("of header document doc prelevement preparation prelievo kompletacyjna 号");
  public static final Role PRIORITY =
      Role.number("priority", "prio", "pickpriority")
          .alsoBy("prioritat prioritaet priorite prioridad prioriteit priorita prty")
          .with("no nr number level class code value")
          .shared();
  public static final Role START =
      Role.text("start", "startlocation").alsoBy("startbin startloc").alone().shared();
  public static final Role END =
      Role.text("end", "endlocation").alsoBy("endbin endloc").alone().shared();

  private PickRoles() {}
}
