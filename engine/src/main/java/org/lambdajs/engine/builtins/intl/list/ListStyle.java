package org.lambdajs.engine.builtins.intl.list;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/**
 * The settings of an {@code Intl.ListFormat}. ICU4J sees at most four items, which show every
 * separator that there is; a list of any length is then joined here, under the limits.
 */
public final class ListStyle {
  static final Service<ListStyle> SERVICE = Service.strict(ListStyle::read);

  /** The type of the parts that are items. */
  public static final String ELEMENT = "element";

  /** A character for private use, which no pattern has. */
  private static final String MARK = Character.toString(0xE000);

  private static final int SAMPLE_ITEMS = 4;

  /** Spanish and Hebrew choose the last separator by how the last item begins. */
  private static final int SAMPLE_LENGTH = 64;

  private final String locale;
  private final String type;
  private final String style;
  private final ListFormatter formatter;

  public ListStyle(String locale, ULocale data, String type, String style) {
    this.locale = locale;
    this.type = type;
    this.style = style;
    this.formatter =
        ListFormatter.getInstance(
            data,
            switch (type) {
              case "conjunction" -> ListFormatter.Type.AND;
              case "disjunction" -> ListFormatter.Type.OR;
              default -> ListFormatter.Type.UNITS;
            },
            switch (style) {
              case "long" -> ListFormatter.Width.WIDE;
              case "narrow" -> ListFormatter.Width.NARROW;
              default -> ListFormatter.Width.SHORT;
            });
  }

  private static Service.Maker<ListStyle> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String type = options.choice("type", "conjunction", "disjunction", "unit");
    String style = options.choice("style", "long", "short", "narrow");
    return choice -> new ListStyle(choice.tag(), choice.locale(), type, style);
  }

  /** #sec-createstringlistfromiterable */
  List<Part> parts(Realm realm, Object iterable) {
    List<String> items = new ArrayList<>();
    if (iterable != UNDEFINED) {
      IteratorRecord iterator = IteratorRecord.of(realm, iterable);
      for (Object item = iterator.step(realm); item != null; item = iterator.step(realm)) {
        if (!Strings.isString(item)) {
          ThrownValue error =
              realm.typeError("A list to format has only strings, not " + Descriptions.of(item));
          iterator.closeQuietly(realm);
          throw error;
        }
        realm.agent.chargeAllocation(Footprint.BUILT_IN);
        realm.agent.charge(1L + Strings.length(item));
        items.add(item.toString());
      }
    }
    return join(realm, items);
  }

  /** #sec-createpartsfromlist */
  public List<Part> join(Realm realm, List<String> items) {
    List<Part> parts = new ArrayList<>();
    int count = items.size();
    if (count == 0) {
      return parts;
    }
    realm.agent.charge(Results.WORK);
    String[] literals = literals(Math.min(count, SAMPLE_ITEMS), items.get(count - 1));
    for (int i = 0; i <= count; i++) {
      int fromEnd = count - i;
      String literal = literals[fromEnd < 2 ? literals.length - 1 - fromEnd : Math.min(i, 2)];
      if (!literal.isEmpty()) {
        parts.add(Part.literal(literal));
      }
      if (i < count) {
        parts.add(new Part(ELEMENT, items.get(i), null));
      }
    }
    return parts;
  }

  /** What comes before, between and after so many items. */
  private String[] literals(int count, String lastItem) {
    List<String> sample = new ArrayList<>(Collections.nCopies(count, MARK));
    String[] literals = formatter.format(sample).split(MARK, -1);
    if (count > 1) {
      String head = lastItem.substring(0, Math.min(lastItem.length(), SAMPLE_LENGTH));
      sample.set(count - 1, head);
      String tail = formatter.format(sample).split(MARK, count)[count - 1];
      int end = tail.length() - head.length() - literals[count].length();
      literals[count - 1] = tail.substring(0, Math.max(end, 0));
    }
    return literals;
  }

  JsObject resolvedOptions(Realm realm) {
    return new Report(realm).add("locale", locale).add("type", type).add("style", style).object();
  }
}
