package org.lambdajs.engine.builtins.intl.datetime;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Conversions;

/** The options of a date format. Nothing changes the map of components. */
record DateWishes(
    Purpose purpose,
    @Nullable String calendar,
    @Nullable String numberingSystem,
    @Nullable Boolean hour12,
    @Nullable String hourCycle,
    Zone zone,
    Map<Component, String> components,
    @Nullable String dateStyle,
    @Nullable String timeStyle) {

  /** #sec-createdatetimeformat; {@code ownZone} is that of the value, if it has one. */
  static DateWishes read(Options options, Purpose purpose, @Nullable Zone ownZone) {
    options.localeMatcher();
    String calendar = options.type("calendar");
    String numberingSystem = options.type("numberingSystem");
    Boolean hour12 = options.flag("hour12");
    String hourCycle = options.hourCycle();
    Zone zone = readZone(options, ownZone);
    Map<Component, String> components = new EnumMap<>(Component.class);
    for (Component component : Component.ALL) {
      String form = component.read(options);
      if (form != null) {
        components.put(component, form);
      }
    }
    options.optional("formatMatcher", "basic", "best fit");
    String dateStyle = options.optional("dateStyle", "full", "long", "medium", "short");
    String timeStyle = options.optional("timeStyle", "full", "long", "medium", "short");
    DateWishes wishes =
        new DateWishes(
            purpose,
            calendar,
            numberingSystem,
            hour12,
            hourCycle,
            zone,
            components,
            dateStyle,
            timeStyle);
    wishes.checkStyles(options.realm());
    return wishes;
  }

  private static Zone readZone(Options options, @Nullable Zone ownZone) {
    Realm realm = options.realm();
    Object name = options.raw("timeZone");
    Zone zone;
    if (name == UNDEFINED) {
      zone = ownZone != null ? ownZone : Zone.ofHost(realm);
    } else if (ownZone == null) {
      zone = Zone.named(realm, Conversions.toStr(realm, name));
    } else {
      throw realm.typeError("The value has a time zone, so leave out the option timeZone");
    }
    options.note(zone.id);
    return zone;
  }

  private void checkStyles(Realm realm) {
    if (hasStyle() && !components.isEmpty()) {
      String other = components.keySet().iterator().next().option;
      throw realm.typeError("The option " + other + " can't be used with dateStyle or timeStyle");
    }
    if (purpose == Purpose.DATE && timeStyle != null) {
      throw realm.typeError("The option timeStyle can't be used to format only a date");
    }
    if (purpose == Purpose.TIME && dateStyle != null) {
      throw realm.typeError("The option dateStyle can't be used to format only a time");
    }
  }

  boolean hasStyle() {
    return dateStyle != null || timeStyle != null;
  }
}
