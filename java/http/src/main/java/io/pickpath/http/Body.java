package io.pickpath.http;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** A request's body, with a guess at its rows, by which its memory is judged before it is read. */
final class Body {
  private static final Pattern TABLE_TYPE =
      Pattern.compile(
          "text/(csv|tab-separated-values).*|application/(csv|vnd\\.ms-excel|vnd\\.openxmlformats).*");
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([^\"; ]+)");
  private static final int BYTES_OF_A_PACKED_ROW = 10;

  private final byte[] bytes;
  private final String type;
  private final boolean isTable;
  private final int rows;

  Body(Request request, byte[] bytes) {
    this.bytes = bytes;
    type =
        String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)).toLowerCase(Locale.ROOT);
    isTable = TABLE_TYPE.matcher(type).matches();
    if (!isTable) {
      rows = count('{');
    } else if (bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      rows = bytes.length / BYTES_OF_A_PACKED_ROW;
    } else {
      rows = Math.max(count('\n'), count('\r'));
    }
  }

  private int count(char mark) {
    int count = 0;
    for (byte b : bytes) {
      count += b == mark ? 1 : 0;
    }
    return count;
  }

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  int length() {
    return bytes.length;
  }

  int rows() {
    return rows;
  }

  /** Whether it is a file of lines. Any other body is JSON, whatever its type. */
  boolean isTable() {
    return isTable;
  }

  Optional<String> charset() {
    Matcher charset = CHARSET.matcher(type);
    return charset.find() ? Optional.of(charset.group(1)) : Optional.empty();
  }
}
