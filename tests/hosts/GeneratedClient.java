import java.util.List;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DefaultApi;
import org.openapitools.client.model.Batch;
import org.openapitools.client.model.BatchRequest;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Route;
import org.openapitools.client.model.RouteRequest;
import org.openapitools.client.model.Stop;

/** Routes, batches and gets an error through the client that openapi-generator makes for Java. */
public final class GeneratedClient {
  private final ApiClient client =
      new ApiClient()
          .setRequestInterceptor(
              request ->
                  request.header("Authorization", "Bearer " + System.getenv("PICKPATH_TOKEN")));
  private final DefaultApi api = new DefaultApi(client);

  public static void main(String[] arguments) throws Exception {
    GeneratedClient host = new GeneratedClient();
    System.out.println(String.join("; ", host.list(), host.stock(), host.cart(), host.error()));
  }

  private String list() throws ApiException {
    Route route =
        route(
            new RouteRequest()
                .addLinesItem(Map.of("location", "A-09"))
                .addLinesItem(Map.of("location", "A-03"))
                .end("anywhere"));
    List<String> bins = route.getStops().stream().map(Stop::getLocation).toList();
    return "route " + route.getLength() + " " + String.join(" ", bins);
  }

  private String stock() throws ApiException {
    RouteRequest request =
        new RouteRequest()
            .addLinesItem(Map.of("item", "Tape", "quantity", 6))
            .addStockItem(Map.of("item", "Tape", "location", "G-10", "quantity", 30))
            .addStockItem(Map.of("item", "Tape", "location", "B-02", "quantity", 9));
    Stop stop = route(request).getStops().get(0);
    return "stock " + stop.getLocation() + " " + stop.getQuantity();
  }

  private String cart() throws ApiException {
    return "cart " + String.join(" ", batch(orders().totes(2).next(1)).getOrders());
  }

  private String error() throws Exception {
    try {
      return "no error, but " + batch(orders());
    } catch (ApiException e) {
      Problem problem = client.getObjectMapper().readValue(e.getResponseBody(), Problem.class);
      return "error " + e.getCode() + (problem.getDetail().contains("maxWeight") ? " maxWeight" : "");
    }
  }

  private static BatchRequest orders() {
    return new BatchRequest()
        .addLinesItem(Map.of("order", "O1", "location", "H-11"))
        .addLinesItem(Map.of("order", "O2", "location", "A-03"))
        .addLinesItem(Map.of("order", "O3", "location", "H-12"));
  }

  private Route route(RouteRequest body) throws ApiException {
    return api.route(DefaultApi.APIRouteRequest.newBuilder().name("main").routeRequest(body).build())
        .getRoutes()
        .get(0);
  }

  private Batch batch(BatchRequest body) throws ApiException {
    return api.batch(DefaultApi.APIBatchRequest.newBuilder().name("main").batchRequest(body).build())
        .getBatches()
        .get(0);
  }
}
