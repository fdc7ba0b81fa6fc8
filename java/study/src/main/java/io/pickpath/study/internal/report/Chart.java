package io.pickpath.study.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** A chart, which the page's script hands to Chart.js. A value that is NaN leaves a gap. */
record Chart(
    Kind kind, String labelAxis, String valueAxis, List<String> labels, List<Series> series) {

  enum Kind {
    LINES,
    BARS,
    LOG_BARS
  }

  /** The values of one solver, one for each label. */
  record Series(String name, List<Double> values) {}

  /** Written with Jackson itself, since ratios on a log scale need more than thousandths. */
  String toJson() {
    JsonFactory factory =
        new JsonFactoryBuilder().recyclerPool(JsonRecyclerPools.nonRecyclingPool()).build();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("kind", kind.name());
      json.writeStringField("labelAxis", labelAxis);
      json.writeStringField("valueAxis", valueAxis);
      json.writeFieldName("labels");
      json.writeArray(labels.toArray(String[]::new), 0, labels.size());
      json.writeArrayFieldStart("series");
      for (Series one : series) {
        json.writeStartObject();
        json.writeStringField("name", one.name());
        json.writeArrayFieldStart("values");
        for (double value : one.values()) {
          json.writeObject(Double.isFinite(value) ? value : null);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
