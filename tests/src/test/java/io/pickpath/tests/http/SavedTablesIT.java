package io.pickpath.tests.http;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SavedTablesIT extends ServiceFixture {
  @Test
  void theConfigurationSaysHowToReadTheTablesOfARequest() throws IOException {
    Files.writeString(
        folder.resolve("pickpath.json"),
        json(
            """
            {'version': 1, 'warehouses': {'main': {'layout': 'layout.json', 'locations': 'locations.csv',
              'picksColumn': ['location=Paikka'], 'stockWhere': ['Tila=OK']}}}
            """));
    call("POST /v1/reload", "").is(200);
    call(ROUTES, "Paikka\nB-02\n", CSV).is(200, "B-02");
    // Rows in JSON may keep pickpath's own names.
    call(ROUTES, ONE_PICK).is(200, "A-03");
    String stock = rows("item,location,quantity,Tila\nSaha,A-01,8,Rikki\nSaha,H-11,8,OK");
    call(ROUTES, json("{'lines': [{'item': 'Saha'}], 'stock': " + stock + "}")).is(200, "H-11");
  }
}
