package org.lambdajs.engine.builtins.intl.segmenter;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** The settings of an {@code Intl.Segmenter}. */
final class Segmentation {
  static final Service<Segmentation> SERVICE = Service.strict(Segmentation::read);

  private final String locale;
  private final ULocale data;
  private final String granularity;

  private Segmentation(LocaleChoice choice, String granularity) {
    this.locale = choice.tag();
    this.data = choice.locale();
    this.granularity = granularity;
  }

  private static Service.Maker<Segmentation> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String granularity = options.choice("granularity", "grapheme", "word", "sentence");
    return choice -> new Segmentation(choice, granularity);
  }

  boolean findsWords() {
    return granularity.equals("word");
  }

  BreakIterator newIterator() {
    return switch (granularity) {
      case "word" -> BreakIterator.getWordInstance(data);
      case "sentence" -> BreakIterator.getSentenceInstance(data);
      default -> BreakIterator.getCharacterInstance(data);
    };
  }

  JsObject resolvedOptions(Realm realm) {
    return new Report(realm).add("locale", locale).add("granularity", granularity).object();
  }
}
