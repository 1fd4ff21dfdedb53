package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.builtins.string.ThisString.thisString;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** Annex B's methods that wrap a string in an HTML element. #sec-createhtml */
@Builtins("String.prototype")
final class StringMarkup {
  private StringMarkup() {}

  @Builtin(name = "big", length = 0)
  static Object big(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "big"), "big", "");
  }

  @Builtin(name = "blink", length = 0)
  static Object blink(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "blink"), "blink", "");
  }

  @Builtin(name = "bold", length = 0)
  static Object bold(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "bold"), "b", "");
  }

  @Builtin(name = "fixed", length = 0)
  static Object fixed(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "fixed"), "tt", "");
  }

  @Builtin(name = "italics", length = 0)
  static Object italics(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "italics"), "i", "");
  }

  @Builtin(name = "small", length = 0)
  static Object small(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "small"), "small", "");
  }

  @Builtin(name = "strike", length = 0)
  static Object strike(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "strike"), "strike", "");
  }

  @Builtin(name = "sub", length = 0)
  static Object sub(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "sub"), "sub", "");
  }

  @Builtin(name = "sup", length = 0)
  static Object sup(Realm realm, Object self) {
    return element(realm, thisString(realm, self, "sup"), "sup", "");
  }

  @Builtin(name = "anchor", length = 1)
  static Object anchor(Realm realm, Object self, Object name) {
    return element(realm, thisString(realm, self, "anchor"), "a", attribute(realm, "name", name));
  }

  @Builtin(name = "fontcolor", length = 1)
  static Object fontcolor(Realm realm, Object self, Object color) {
    return element(
        realm, thisString(realm, self, "fontcolor"), "font", attribute(realm, "color", color));
  }

  @Builtin(name = "fontsize", length = 1)
  static Object fontsize(Realm realm, Object self, Object size) {
    return element(
        realm, thisString(realm, self, "fontsize"), "font", attribute(realm, "size", size));
  }

  @Builtin(name = "link", length = 1)
  static Object link(Realm realm, Object self, Object href) {
    return element(realm, thisString(realm, self, "link"), "a", attribute(realm, "href", href));
  }

  private static String attribute(Realm realm, String name, Object value) {
    String text = toStr(realm, value);
    TextBuilder out = new TextBuilder(realm).append(" " + name + "=\"");
    int start = 0;
    for (int quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', start)) {
      out.append(text, start, quote).append("&quot;");
      start = quote + 1;
    }
    return out.append(text, start, text.length()).append('"').toString();
  }

  private static String element(Realm realm, String content, String tag, String attribute) {
    TextBuilder out = new TextBuilder(realm).append("<" + tag).append(attribute).append('>');
    return out.append(content).append("</" + tag + ">").toString();
  }
}
