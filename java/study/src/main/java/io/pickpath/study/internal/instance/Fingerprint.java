package io.pickpath.study.internal.instance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pickpath.PickList;
import io.pickpath.Warehouse;
import io.pickpath.formats.WarehouseFiles;
import io.pickpath.spi.DistanceMatrix;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of instances as they were understood, wherever their files lie and however saved. */
final class Fingerprint {
  private static final int SHOWN_BYTES = 8;

  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java runtime has SHA-256", e);
    }
  }

  Fingerprint add(WarehouseLists site) {
    Warehouse warehouse = site.warehouse();
    StringWriter layout = new StringWriter();
    WarehouseFiles.writeLayout(warehouse.layout(), layout);
    add(layout.toString());
    for (Instance instance : site.instances()) {
      PickList list = site.list(instance);
      add(instance.name());
      add(list.startsAnywhere() + " " + list.start().map(code -> where(warehouse, code)));
      add(list.endsAnywhere() + " " + list.end().map(code -> where(warehouse, code)));
      List<String> codes = list.codes();
      for (int line = 0; line < codes.size(); line++) {
        add(where(warehouse, codes.get(line)) + " " + list.priority(line));
      }
    }
    return this;
  }

  void add(String name, DistanceMatrix matrix) {
    add(name);
    ByteBuffer row = ByteBuffer.allocate(Long.BYTES * matrix.size());
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        row.putLong(Long.BYTES * to, matrix.distance(from, to));
      }
      digest.update(row.array());
    }
  }

  private void add(String text) {
    digest.update((text + "\n").getBytes(UTF_8));
  }

  private static String where(Warehouse warehouse, String code) {
    if (!warehouse.contains(code)) {
      return code;
    }
    return code + " " + warehouse.position(code).x() + " " + warehouse.position(code).y();
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, SHOWN_BYTES);
  }
}
