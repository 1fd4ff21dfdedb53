package org.lambdajs.engine.builtins.intl.service;

import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.UFormat;
import java.text.Format;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts text into parts by ICU4J's fields, which nest. */
public final class FieldRuns {
  private static final int FIELDS_PER_CHARACTER = 4;

  /** ICU4J does not count this, after a shared currency code, when it places a range's spans. */
  private static final char CURRENCY_SPACE = 0xA0;

  private FieldRuns() {}

  /**
   * {@code typeOf} names a field, or gives null to ignore it. A field wins over a longer one around
   * it. The parts of a range are labelled with their source.
   */
  public static List<Part> cut(
      FormattedValue value, boolean isRange, Function<Format.Field, @Nullable String> typeOf) {
    String text = value.toString();
    String[] types = new String[text.length()];
    String[] sources = new String[text.length()];
    int[] widths = new int[text.length()];
    Arrays.fill(types, Part.LITERAL);
    Arrays.fill(sources, Part.SHARED);
    Arrays.fill(widths, Integer.MAX_VALUE);
    ConstrainedFieldPosition position = new ConstrainedFieldPosition();
    int shift = 0;
    // Around a misplaced span, ICU4J can go in a circle for ever.
    for (int left = FIELDS_PER_CHARACTER * text.length();
        left > 0 && value.nextPosition(position);
        left--) {
      int start = position.getStart();
      int limit = position.getLimit();
      if (position.getField() instanceof UFormat.SpanField) {
        boolean isFirst = position.getFieldValue().equals(0);
        if (isFirst && text.charAt(start) == CURRENCY_SPACE) {
          shift = 1;
        }
        int end = Math.min(limit + shift, text.length());
        Arrays.fill(sources, start + shift, end, isFirst ? "startRange" : "endRange");
        continue;
      }
      String type = typeOf.apply(position.getField());
      for (int i = start; type != null && i < limit; i++) {
        if (limit - start <= widths[i]) {
          widths[i] = limit - start;
          types[i] = type;
        }
      }
    }
    List<Part> parts = new ArrayList<>();
    for (int start = 0, end = 1; end <= text.length(); end++) {
      if (end == text.length()
          || !types[end].equals(types[start])
          || !sources[end].equals(sources[start])) {
        parts.add(
            new Part(types[start], text.substring(start, end), isRange ? sources[start] : null));
        start = end;
      }
    }
    return parts;
  }
}
