package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Inspects a library's bytes before the system sees them. The dynamic loader trusts its input: a
 * file cut short by a failed copy ends the whole process with a bus error.
 */
final class LibraryImage {
  /**
   * The build appends this, then the CRC-32 of all before it as hexadecimal little-endian bytes.
   */
  private static final String SEAL = "pickpath-crc32:";

  private static final int SEAL_LENGTH = SEAL.length() + 8;
  private static final int ELF_MAGIC = 0x464c457f;
  private static final int ELF_HEADER_LENGTH = 64;

  private LibraryImage() {}

  /** Throws unless the image is whole and built for the platform. */
  static void check(byte[] image, String platform) throws IOException {
    switch (platform) {
      case "linux-x86-64" -> checkElf(image, 62, platform);
      case "linux-aarch64" -> checkElf(image, 183, platform);
      default -> {}
    }
    checkSeal(image);
  }

  static int checksum(byte[] image, int length) {
    CRC32 crc = new CRC32();
    crc.update(image, 0, length);
    return (int) crc.getValue();
  }

  private static void checkElf(byte[] image, int machine, String platform) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
    if (image.length < ELF_HEADER_LENGTH || header.getInt(0) != ELF_MAGIC) {
      throw new IOException("it is not a Linux shared library");
    }
    if (header.getChar(18) != machine) {
      throw new IOException("it is built for another processor than " + platform);
    }
    // The table of sections is the last thing that a linker writes.
    long sectionTable = header.getLong(40);
    long sectionTableLength = (long) header.getChar(58) * header.getChar(60);
    if (sectionTable < ELF_HEADER_LENGTH || sectionTable > image.length - sectionTableLength) {
      throw new IOException("it is cut short");
    }
  }

  /** A packager's {@code strip} removes the seal, so a library without one passes. */
  private static void checkSeal(byte[] image) throws IOException {
    int sealed = image.length - SEAL_LENGTH;
    if (sealed < 0) {
      return;
    }
    String tail = new String(image, sealed, SEAL_LENGTH, StandardCharsets.ISO_8859_1);
    long expected = Integer.toUnsignedLong(Integer.reverseBytes(checksum(image, sealed)));
    String digits = Long.toHexString(1L << 32 | expected).substring(1);
    if (tail.startsWith(SEAL) && !tail.endsWith(digits)) {
      throw new IOException("it is damaged: its checksum is wrong");
    }
  }
}
