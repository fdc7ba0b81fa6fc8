package io.pickpath.http;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A job's output, kept until it is whole, since a job that fails must still get its status. */
final class Answer extends OutputStream {
  private static final int BLOCK_BYTES = 64 << 10;

  private final String type;
  private final Exchange exchange;
  private final List<ByteBuffer> blocks = new ArrayList<>();
  private final ByteArrayOutputStream open = new ByteArrayOutputStream();

  Answer(String type, Exchange exchange) {
    this.type = type;
    this.exchange = exchange;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    if (open.size() >= BLOCK_BYTES) {
      closeBlock();
    }
    exchange.hold(count);
    open.write(bytes, offset, count);
  }

  private void closeBlock() {
    blocks.add(ByteBuffer.wrap(open.toByteArray()));
    open.reset();
  }

  String type() {
    return type;
  }

  List<ByteBuffer> finish() {
    closeBlock();
    return blocks;
  }
}
