package io.pickpath.app.internal.service;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Engine;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.json.JsonFiles;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.text.Names;
import java.util.List;

/** The service's configuration file, as it was when read. */
final class ConfigurationFile {
  private static final int VERSION = 1;
  private static final int MAX_PARALLELISM = 1024;

  private final Source file;
  private final JsonValue root;

  ConfigurationFile(Source file) {
    this.file = file;
    root = JsonFiles.read(file, TableOptions.defaults().problems());
    JsonValue version = root.get("version");
    if (version.number() != VERSION) {
      throw version.error(
          "this pickpath reads version "
              + VERSION
              + " only. Upgrade pickpath, or correct 'version'.");
    }
    root.allowKeys("version", "engine", "parallelism", "warehouses");
  }

  Engine engine() {
    JsonValue engine = root.find("engine");
    return engine != null && engine.oneOf("native", "java").equals("java")
        ? Engine.JAVA
        : Engine.NATIVE;
  }

  int parallelism() {
    JsonValue parallelism = root.find("parallelism");
    return parallelism == null
        ? Runtime.getRuntime().availableProcessors()
        : parallelism.wholeNumber(1, MAX_PARALLELISM);
  }

  List<String> names() {
    return root.get("warehouses").members().stream().map(JsonValue::key).toList();
  }

  ConfiguredWarehouse warehouse(String name) {
    JsonValue warehouses = root.get("warehouses");
    JsonValue entry = warehouses.find(name);
    if (entry == null) {
      throw warehouses.error(
          "no warehouse "
              + quote(name)
              + " is described."
              + Names.suggestion(name, names())
              + " Add it with its layout.");
    }
    return new ConfiguredWarehouse(file, entry);
  }
}
