package io.pickpath.tests.plugin;

import io.pickpath.batch.Order;
import io.pickpath.plugin.RoutingService;
import io.pickpath.plugin.RoutingServiceFactory;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Executor;

/** The stand-in for a warehouse management system: a web application that embeds the plugin. */
public final class StandInServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private transient RoutingService routing;

  @Override
  public void init() {
    Path configuration = Path.of(getServletContext().getRealPath("/WEB-INF/pickpath.json"));
    Executor workers = (Executor) getServletContext().getAttribute("workers");
    routing =
        ServiceLoader.load(RoutingServiceFactory.class)
            .findFirst()
            .orElseThrow()
            .open(configuration, workers);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    List<String> picks = List.of(request.getParameter("picks").split(",", -1));
    routing.reload();
    double alone = routing.route("main", picks).length();
    double inWave =
        routing.routeAll("main", Collections.nCopies(600, picks)).get(599).route().length();
    List<Order> orders = picks.stream().map(bin -> Order.of(bin, List.of(bin))).toList();
    double batched =
        routing.batch("main", orders, carts -> carts.maxOrders(12).effort(0.01)).length();
    boolean bundled = routing.engineReport().contains("bundled");
    response
        .getWriter()
        .print(
            routing.engine()
                + (bundled ? " bundled " : " beside ")
                + alone
                + " "
                + inWave
                + " "
                + batched);
  }

  @Override
  public void destroy() {
    routing.close();
  }
}
