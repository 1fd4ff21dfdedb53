package org.lambdajs.interop.member;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Suits numbers to the specifiers of {@code java.util.Formatter}. A script has one type of number,
 * so its 10 must do for {@code %f}, and its 1e20 for {@code %d}.
 */
final class FormatArguments {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(\\d{1,9}+\\$)?+([-#+ 0,(<]*+)(\\d*+(?:\\.\\d++)?+[tT]?+)([a-zA-Z%])");

  private FormatArguments() {}

  /** Changes the format and the array of values, which are the last two arguments of a call. */
  static void adapt(@Nullable Object[] call) {
    int last = call.length - 1;
    if (!(call[last - 1] instanceof String format) || !(call[last] instanceof Object[] given)) {
      return;
    }
    // One value may serve two specifiers, so a changed one is added, and each gets an index.
    List<@Nullable Object> values = new ArrayList<>(Arrays.asList(given));
    StringBuilder indexed = new StringBuilder();
    Matcher specifier = SPECIFIER.matcher(format);
    int next = 0;
    int index = -1;
    while (specifier.find()) {
      char conversion = specifier.group(4).charAt(0);
      if (conversion == '%' || conversion == 'n') {
        continue;
      }
      String written = specifier.group(1);
      if (!specifier.group(2).contains("<")) {
        index =
            written == null ? next++ : Integer.parseInt(written, 0, written.length() - 1, 10) - 1;
      }
      if (index < 0 || index >= given.length) {
        return;
      }
      String rest = specifier.group(3);
      Object suited =
          rest.endsWith("t") || rest.endsWith("T") ? null : suit(given[index], conversion);
      if (suited != null) {
        values.add(suited);
      }
      int position = suited == null ? index + 1 : values.size();
      specifier.appendReplacement(
          indexed,
          "%" + position + "\\$" + specifier.group(2).replace("<", "") + rest + conversion);
    }
    if (values.size() > given.length) {
      call[last - 1] = specifier.appendTail(indexed).toString();
      call[last] = values.toArray();
    }
  }

  /** Null where the value needs no change. */
  private static @Nullable Object suit(@Nullable Object value, char conversion) {
    if ("feEgGaA".indexOf(conversion) >= 0) {
      if (value instanceof BigInteger big) {
        return new BigDecimal(big);
      }
      return value instanceof Integer || value instanceof Long
          ? (Object) ((Number) value).doubleValue()
          : null;
    }
    boolean isWhole =
        value instanceof Double number && Double.isFinite(number) && number == Math.rint(number);
    return isWhole && "doxX".indexOf(conversion) >= 0
        ? new BigDecimal(String.valueOf(value)).toBigInteger()
        : null;
  }
}
