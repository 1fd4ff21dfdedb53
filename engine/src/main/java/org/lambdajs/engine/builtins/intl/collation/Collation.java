package org.lambdajs.engine.builtins.intl.collation;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.BoundMethod;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Lender;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** The settings of an {@code Intl.Collator}. */
public final class Collation implements BoundMethod.Target {
  public static final Service<Collation> SERVICE = Service.coercing(Collation::read);

  /** Up to this length, even the quadratic work on a run of accents is brief. */
  private static final int MAX_UNMETERED_LENGTH = 256;

  private final String locale;
  private final String usage;
  private final String sensitivity;
  private final boolean ignoresPunctuation;
  private final String collation;
  private final boolean isNumeric;
  private final String caseFirst;

  /** A frozen collator would make all threads queue for its one buffer. */
  private final Lender<RuleBasedCollator> collators;

  private record Wishes(
      String usage,
      @Nullable String collation,
      @Nullable Boolean numeric,
      @Nullable String caseFirst,
      String sensitivity,
      @Nullable Boolean ignorePunctuation) {}

  private Collation(LocaleChoice choice, Wishes wishes) {
    usage = wishes.usage;
    sensitivity = wishes.sensitivity;
    ULocale base = choice.locale();
    boolean isSearch = usage.equals("search");
    String type =
        choice.settle(
            "co", wishes.collation, name -> !isSearch && CollationTypes.of(base).contains(name));
    String numeric =
        choice.settle(
            "kn", Objects.toString(wishes.numeric, null), Set.of("true", "false")::contains);
    String first =
        choice.settle("kf", wishes.caseFirst, Set.of("upper", "lower", "false")::contains);
    locale = choice.tag();
    collation = type == null ? "default" : type;
    isNumeric = "true".equals(numeric);

    String tailoring = isSearch ? "search" : type;
    ULocale tailored =
        tailoring == null
            ? base
            : base.setKeywordValue("collation", ULocale.toLegacyType("co", tailoring));
    RuleBasedCollator model = (RuleBasedCollator) Collator.getInstance(tailored);
    caseFirst = first != null ? first : model.isUpperCaseFirst() ? "upper" : "false";
    ignoresPunctuation =
        Objects.requireNonNullElse(wishes.ignorePunctuation, model.isAlternateHandlingShifted());
    configure(model);
    model.freeze();
    collators = new Lender<>(model::cloneAsThawed);
  }

  /** #sec-intl.collator */
  private static Service.Maker<Collation> read(Options options, @Nullable Object context) {
    String usage = options.choice("usage", "sort", "search");
    options.localeMatcher();
    Wishes wishes =
        new Wishes(
            usage,
            options.type("collation"),
            options.flag("numeric"),
            options.caseFirst(),
            options.choice("sensitivity", "variant", "base", "accent", "case"),
            options.flag("ignorePunctuation"));
    return choice -> new Collation(choice, wishes);
  }

  private void configure(RuleBasedCollator collator) {
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    collator.setStrength(
        switch (sensitivity) {
          case "base", "case" -> Collator.PRIMARY;
          case "accent" -> Collator.SECONDARY;
          default -> Collator.TERTIARY;
        });
    collator.setCaseLevel(sensitivity.equals("case"));
    collator.setAlternateHandlingShifted(ignoresPunctuation);
    collator.setNumericCollation(isNumeric);
    if (caseFirst.equals("lower")) {
      collator.setLowerCaseFirst(true);
    } else {
      collator.setUpperCaseFirst(caseFirst.equals("upper"));
    }
  }

  @Override
  public Object apply(Realm realm, Object first, Object second) {
    return compare(realm, Conversions.toStr(realm, first), Conversions.toStr(realm, second));
  }

  public int compare(Realm realm, String one, String other) {
    realm.agent.charge((long) one.length() + other.length());
    boolean isShort = Math.max(one.length(), other.length()) <= MAX_UNMETERED_LENGTH;
    RuleBasedCollator collator = collators.borrow();
    int order;
    try {
      order =
          isShort
              ? collator.compare(one, other)
              : collator.compare(new MeteredText(realm, one), new MeteredText(realm, other));
    } catch (RuntimeException | AssertionError failure) {
      throw IcuFailure.translate(realm, failure);
    }
    // A collator keeps the last text that it compared, which must hold no realm and little memory.
    if (isShort) {
      collators.giveBack(collator);
    }
    return order;
  }

  JsObject resolvedOptions(Realm realm) {
    return new Report(realm)
        .add("locale", locale)
        .add("usage", usage)
        .add("sensitivity", sensitivity)
        .add("ignorePunctuation", ignoresPunctuation)
        .add("collation", collation)
        .add("numeric", isNumeric)
        .add("caseFirst", caseFirst)
        .object();
  }
}
