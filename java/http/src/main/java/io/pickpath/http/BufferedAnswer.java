package io.pickpath.http;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A job's output, kept until it is whole, since a job that fails must still get its status. Jobs
 * write in blocks.
 */
final class BufferedAnswer extends OutputStream {
  private final String type;
  private final Exchange exchange;
  private final Caller caller;
  private final List<ByteBuffer> blocks = new ArrayList<>();

  BufferedAnswer(String type, Exchange exchange, Caller caller) {
    this.caller = caller;
    this.type = type;
    this.exchange = exchange;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    exchange.requireWanted();
    exchange.hold(count);
    blocks.add(ByteBuffer.wrap(Arrays.copyOfRange(bytes, offset, offset + count)));
  }

  /** Holds the job's warnings and counts. */
  Caller caller() {
    return caller;
  }

  String type() {
    return type;
  }

  List<ByteBuffer> blocks() {
    return blocks;
  }
}
