package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What HTTP libraries and generated clients send and expect. */
class ProtocolIT extends ServiceFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                                  | application/json
          TEXT/CSV; charset=utf-8                              | text/csv
          text/*                                               | text/csv
          text/csv, */*                                        | text/csv
          text/csv, application/json                           | application/json
          application/json;q=0.4, image/*;q=0.5                | image/svg+xml
          application/*;q=0, */*                               | text/csv
          text/csv;q=0                                         | application/json
          text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2 | application/json
          """)
  void acceptHasWildcardsAndWeights(String accept, String type) throws IOException {
    assertEquals(type, call(ROUTES, ONE_PICK, "Accept: " + accept).is(200).type());
  }

  @Test
  void aGzipBodyIsReadWithinTheSizeLimit() throws IOException {
    byte[] packed = gzip(ONE_PICK);
    assertEquals(call(ROUTES, ONE_PICK).body(), sendGzip(packed).is(200).body());
    sendGzip(Arrays.copyOf(packed, packed.length - 9)).is(400, "gzip");
    sendGzip(gzip(ONE_PICK + " ".repeat(2 << 20))).is(413, "1048576 bytes");
    assertEquals(
        "gzip",
        call(ROUTES, ONE_PICK, "Content-Encoding: br").is(415).headers().get("Accept-Encoding"));
    call(ROUTES, ONE_PICK, "Content-Encoding: identity").is(200);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Client.Reply sendGzip(byte[] body) throws IOException {
    try (Client client = new Client(service.url())) {
      return client
          .raw(Client.head(ROUTES, body.length, "Content-Encoding: gzip"))
          .raw(body)
          .reply();
    }
  }

  @Test
  void aWarningHoldsNoComma() throws IOException {
    String warnings =
        call(ROUTES, json("{'lines': [{'location': 'Z,9'}]}")).headers().get("Pickpath-Warning");
    assertTrue(warnings.contains("'Z%2C9'") && !warnings.contains(","), warnings);
  }

  @Test
  void anEmptyArrayIsAnOptionThatIsNotSet() throws IOException {
    String lines = "{'lines': [{'order': 1, 'item': 'Tape', 'location': 'A-03'}]";
    assertEquals(
        call(ROUTES + "?closeAisle=D", json(lines + "}")).is(200).body(),
        call(ROUTES + "?closeAisle=D", json(lines + ", 'stock': [], 'list': [], 'closeAisle': []}"))
            .body());
    assertEquals(
        call(BATCHES, json(lines + ", 'totes': 2}")).is(200).body(),
        call(BATCHES, json(lines + ", 'totes': 2, 'stock': [], 'carts': []}")).body());
    call(ROUTES, json("{'lines': [{'place': 'A-03'}], 'stock': []}"))
        .is(400, "no column 'location'");
  }

  @Test
  void forItemsAnEmptyStockHasRunOut() throws IOException {
    String body =
        json("{'lines': [{'order': 1, 'item': 'Tape'}], 'stock': [], 'allowShortages': true}");
    call(ROUTES, body).is(200, "\"missing\": 1");
    call(BATCHES + "?totes=2", body).is(200, "\"missing\": 1");
  }

  @Test
  void theDocumentNamesItsServerAndHasNoObjectInAQuery() throws IOException {
    call("GET /openapi.json", "", "Host: localhost:81")
        .is(200, "{\"url\":\"http://localhost:81\"}");
    for (String path : List.of("routes", "batches")) {
      List<?> parameters =
          (List<?>)
              contract.at(
                  contract.document(),
                  "paths",
                  "/v1/warehouses/{name}/" + path,
                  "post",
                  "parameters");
      assertTrue(parameters.stream().anyMatch(one -> "timeLimit".equals(contract.at(one, "name"))));
      parameters.forEach(one -> assertNotEquals("object", contract.at(one, "schema", "type")));
    }
  }
}
