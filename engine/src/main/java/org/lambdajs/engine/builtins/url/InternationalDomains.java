package org.lambdajs.engine.builtins.url;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** UTS 46. It is a class of its own so that an ASCII host never loads ICU4J. */
final class InternationalDomains {
  private static final IDNA MAPPING =
      IDNA.getUTS46Instance(IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ | IDNA.NONTRANSITIONAL_TO_ASCII);

  /** What DNS forbids and a URL allows. ICU4J has no option to leave these checks out. */
  private static final Set<IDNA.Error> TOLERATED =
      EnumSet.of(
          IDNA.Error.EMPTY_LABEL,
          IDNA.Error.LABEL_TOO_LONG,
          IDNA.Error.DOMAIN_NAME_TOO_LONG,
          IDNA.Error.LEADING_HYPHEN,
          IDNA.Error.TRAILING_HYPHEN,
          IDNA.Error.HYPHEN_3_4);

  /** Far beyond the 253 of DNS. Mapping takes quadratic time, and can't be stopped. */
  private static final int MAX_LENGTH = 16_384;

  private InternationalDomains() {}

  /** Null if the domain is not valid. */
  static @Nullable String toAscii(String domain) {
    if (domain.length() > MAX_LENGTH) {
      return null;
    }
    IDNA.Info info = new IDNA.Info();
    try {
      String ascii = MAPPING.nameToASCII(domain, new StringBuilder(), info).toString();
      return TOLERATED.containsAll(info.getErrors()) ? ascii : null;
    } catch (ICUInputTooLongException tooLong) {
      return null;
    }
  }
}
