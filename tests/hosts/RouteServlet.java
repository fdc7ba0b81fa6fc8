package wms;

import io.pickpath.formats.Source;
import io.pickpath.plugin.RoutingService;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** A stand-in application that routes a wave on the server's own threads. */
@WebServlet(urlPatterns = "/route", loadOnStartup = 1)
public class RouteServlet extends HttpServlet {
  @Resource private ManagedExecutorService executor;
  private RoutingService routing;

  @Override
  public void init() {
    routing = RoutingService.open(Source.resource("wms/pickpath.json"), executor);
  }

  @Override
  public void destroy() {
    routing.close();
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    List<String> picks = List.of(request.getParameter("picks").split(","));
    var route = routing.routeAll("main", Collections.nCopies(200, picks)).get(199).route();
    response
        .getWriter()
        .printf(
            "%s %s %s %s%n",
            routing.engine(), route.length(), route.solver(), routing.engineReport());
  }
}
