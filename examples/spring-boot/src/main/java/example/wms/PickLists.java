package example.wms;

import io.pickpath.InvalidInputException;
import io.pickpath.plugin.RoutingService;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Numbers the lines of a pick list in walking order. */
@RestController
class PickLists {
  record PickLine(long id, String warehouse, String bin) {}

  private final RoutingService routing;
  private final JdbcClient database;

  PickLists(RoutingService routing, JdbcClient database) {
    this.routing = routing;
    this.database = database;
  }

  @PostMapping("/lists/{list}/sequence")
  @Transactional
  Map<Long, Integer> sequence(@PathVariable String list) {
    List<PickLine> lines =
        database
            .sql("SELECT id, warehouse, bin FROM pick_line WHERE list = ? ORDER BY id")
            .param(list)
            .query(PickLine.class)
            .list();
    if (lines.isEmpty()) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    Map<Long, Integer> turns =
        routing.sequenceNumbers(lines.get(0).warehouse(), lines, PickLine::id, PickLine::bin);
    turns.forEach(
        (id, turn) ->
            database.sql("UPDATE pick_line SET turn = ? WHERE id = ?").params(turn, id).update());
    return turns;
  }

  @GetMapping("/engine")
  String engine() {
    return routing.engine() + ": " + routing.engineReport();
  }

  /** Such as a bin that the warehouse does not know. */
  @ExceptionHandler
  ProblemDetail refuse(InvalidInputException bad) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_ENTITY, bad.getMessage());
  }
}
