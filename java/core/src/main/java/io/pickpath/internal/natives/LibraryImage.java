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
  private static final String CUT_SHORT = "it is cut short";
  private static final String OTHER_PROCESSOR = "it is built for another processor";
  private static final int ELF_MAGIC = 0x464c457f;
  private static final int ELF_HEADER_LENGTH = 64;
  private static final int DOS_MAGIC = 0x5a4d;
  private static final int PE_MAGIC = 0x4550;
  private static final int MACH_O_MAGIC = 0xfeedfacf;
  private static final int UNIVERSAL_MAGIC = 0xbebafeca;
  private static final int MACH_O_SEGMENT = 0x19;

  private LibraryImage() {}

  /** Throws unless the image is whole and built for the platform. */
  static void check(byte[] image, Platform platform) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
    try {
      switch (platform.name()) {
        case "linux-x86-64" -> checkElf(bytes, 62);
        case "linux-aarch64" -> checkElf(bytes, 183);
        case "win32-x86-64" -> checkPe(bytes, 0x8664);
        case "darwin-x86-64" -> checkMachO(bytes, 0x01000007);
        case "darwin-aarch64" -> checkMachO(bytes, 0x0100000c);
        default -> {}
      }
    } catch (IndexOutOfBoundsException pastTheEnd) {
      throw new IOException(CUT_SHORT);
    }
    checkSeal(image);
  }

  static int checksum(byte[] image, int length) {
    CRC32 crc = new CRC32();
    crc.update(image, 0, length);
    return (int) crc.getValue();
  }

  private static void checkElf(ByteBuffer image, int machine) throws IOException {
    require(image.getInt(0) == ELF_MAGIC, "it is not a Linux shared library");
    require(image.getChar(18) == machine, OTHER_PROCESSOR);
    // The table of sections is the last thing that a linker writes.
    long sectionTable = image.getLong(40);
    require(sectionTable >= ELF_HEADER_LENGTH, CUT_SHORT);
    requireWithin(image, sectionTable, (long) image.getChar(58) * image.getChar(60));
  }

  private static void checkPe(ByteBuffer image, int machine) throws IOException {
    require(image.getChar(0) == DOS_MAGIC, "it is not a Windows library");
    int header = image.getInt(0x3c);
    require(image.getInt(header) == PE_MAGIC, "it is not a Windows library");
    require(image.getChar(header + 4) == machine, OTHER_PROCESSOR);
    int section = header + 24 + image.getChar(header + 20);
    for (int left = image.getChar(header + 6); left > 0; left--, section += 40) {
      requireWithin(image, image.getInt(section + 20), image.getInt(section + 16));
    }
  }

  private static void checkMachO(ByteBuffer image, int machine) throws IOException {
    if (image.getInt(0) == UNIVERSAL_MAGIC) {
      return; // A packager's file for several processors, of which the system picks one.
    }
    require(image.getInt(0) == MACH_O_MAGIC, "it is not a macOS library");
    require(image.getInt(4) == machine, OTHER_PROCESSOR);
    int command = 32;
    for (int left = image.getChar(16); left > 0; left--, command += image.getInt(command + 4)) {
      if (image.getInt(command) == MACH_O_SEGMENT) {
        requireWithin(image, image.getLong(command + 40), image.getLong(command + 48));
      }
    }
  }

  private static void requireWithin(ByteBuffer image, long start, long length) throws IOException {
    require(start >= 0 && length >= 0 && start <= image.limit() - length, CUT_SHORT);
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }

  /**
   * A packager's {@code strip} removes the seal and macOS allows none, so a library without one
   * passes.
   */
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
