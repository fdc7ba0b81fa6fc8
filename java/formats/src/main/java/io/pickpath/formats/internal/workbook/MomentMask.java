package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.workbook.FormatToken.Role;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** Shows a count of days as a date, a time or a duration. Names are in English. */
final class MomentMask {
  private static final int LAST_DAY = 2_958_465;

  /** Spreadsheets count a 29 February 1900, so the days before this one lie a day later. */
  private static final int FIRST_OF_MARCH = 61;

  private static final int SECONDS_A_DAY = 86_400;
  private static final int MOST_DECIMALS = 3;

  private final List<FormatToken> tokens;
  private final List<String> parts;
  private final LocalDate epoch;

  MomentMask(List<FormatToken> tokens, boolean from1904) {
    this.tokens = tokens;
    parts = tokens.stream().filter(t -> t.role() == Role.MOMENT).map(FormatToken::text).toList();
    epoch = epoch(from1904);
  }

  private static LocalDate epoch(boolean from1904) {
    return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  static boolean covers(double days) {
    return days >= 0 && days < LAST_DAY + 1;
  }

  /** Returns the count of days that stands for a moment. */
  static double days(LocalDateTime moment, boolean from1904) {
    long days = moment.toLocalDate().toEpochDay() - epoch(from1904).toEpochDay();
    days -= !from1904 && days > 1 && days < FIRST_OF_MARCH ? 1 : 0;
    return (double) days + (double) moment.toLocalTime().toNanoOfDay() / 1e9 / SECONDS_A_DAY;
  }

  SheetCell show(double days, boolean asIso) {
    int decimals = (int) tokens.stream().filter(token -> token.role() == Role.DIGIT).count();
    long ticksASecond = (long) Math.pow(10, Math.min(MOST_DECIMALS, decimals));
    long ticks = Math.round(days * SECONDS_A_DAY * (double) ticksASecond);
    long seconds = ticks / ticksASecond;
    boolean isEarly = epoch.getYear() < 1900 && days >= 1 && days < FIRST_OF_MARCH - 1;
    LocalDateTime moment = epoch.atStartOfDay().plusDays(isEarly ? 1 : 0).plusSeconds(seconds);
    String fraction = Long.toString(ticksASecond + ticks % ticksASecond).substring(1);
    String text = asIso ? iso(moment, seconds) : masked(moment, seconds, fraction);
    boolean isTime = seconds < SECONDS_A_DAY || parts.stream().anyMatch(p -> p.startsWith("["));
    return new SheetCell(
        text,
        isTime
            ? new StoredValue(StoredValue.Type.TIME, (double) seconds, text)
            : new StoredValue(
                StoredValue.Type.DATE, (double) moment.toEpochSecond(ZoneOffset.UTC), text));
  }

  private static String iso(LocalDateTime moment, long seconds) {
    if (seconds < SECONDS_A_DAY) {
      return moment.toLocalTime().toString();
    }
    return (seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate() : moment).toString();
  }

  private String masked(LocalDateTime moment, long seconds, String fraction) {
    StringBuilder shown = new StringBuilder();
    int part = 0;
    int decimal = 0;
    for (FormatToken token : tokens) {
      if (token.role() == Role.MOMENT) {
        shown.append(part(part++, moment, seconds));
      } else if (token.role() == Role.DIGIT) {
        shown.append(decimal < fraction.length() ? fraction.charAt(decimal++) : '0');
      } else if (token.role() != Role.CONDITION) {
        shown.append(token.text());
      }
    }
    return shown.toString();
  }

  private String part(int index, LocalDateTime moment, long seconds) {
    String part = parts.get(index);
    int length = part.length();
    TextStyle style =
        length == 4 ? TextStyle.FULL : length == 3 ? TextStyle.SHORT : TextStyle.NARROW;
    return switch (part.charAt(0)) {
      case 'y' -> length > 2 ? padded(moment.getYear(), 2) : padded(moment.getYear() % 100, 2);
      case 'd' ->
          length > 2
              ? moment.getDayOfWeek().getDisplayName(style, Locale.ENGLISH)
              : padded(moment.getDayOfMonth(), length);
      case 'm' ->
          length > 2
              ? moment.getMonth().getDisplayName(style, Locale.ENGLISH)
              : padded(meansMinutes(index) ? moment.getMinute() : moment.getMonthValue(), length);
      case 'h' ->
          padded(hasHalfDays() ? (moment.getHour() + 11) % 12 + 1 : moment.getHour(), length);
      case 's' -> padded(moment.getSecond(), length);
      case 'a' -> (moment.getHour() < 12 ? "A" : "P") + (length > 3 ? "M" : "");
      default ->
          padded(seconds / (part.contains("h") ? 3600 : part.contains("m") ? 60 : 1), length - 2);
    };
  }

  /** An m means minutes after hours or before seconds, and otherwise the month. */
  private boolean meansMinutes(int index) {
    return (index > 0 && parts.get(index - 1).contains("h"))
        || (index + 1 < parts.size() && parts.get(index + 1).contains("s"));
  }

  private boolean hasHalfDays() {
    return parts.contains("am/pm") || parts.contains("a/p");
  }

  private static String padded(long number, int length) {
    return (length > 1 && number < 10 ? "0" : "") + number;
  }
}
