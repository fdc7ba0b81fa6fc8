package example.wms;

import io.pickpath.formats.Source;
import io.pickpath.plugin.RoutingService;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;

/** The application, with one routing service for all its threads. */
@SpringBootApplication
public class Wms {
  public static void main(String[] arguments) {
    SpringApplication.run(Wms.class, arguments);
  }

  /** Spring closes it with the context. */
  @Bean
  @DependsOnDatabaseInitialization
  RoutingService routing(DataSource database) throws SQLException {
    RoutingService routing = RoutingService.open(Source.resource("wms/pickpath.json"));
    routing.put("annex", WarehouseTables.read(database));
    return routing;
  }
}
