package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.builtins.url.UrlFamily.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Setter;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** What instances of {@code URL} inherit. */
@Builtins(value = "URL.prototype", tag = "URL")
@Link(name = "constructor", to = Intrinsic.URL)
final class UrlPrototype {
  private UrlPrototype() {}

  @Getter("href")
  static Object href(Realm realm, Object self) {
    return thisObject(realm, self).href(realm);
  }

  @Setter("href")
  static void setHref(Realm realm, Object self, Object value) {
    UrlObject object = thisObject(realm, self);
    String text = text(realm, value);
    Url url = UrlParser.parse(realm, text, null);
    if (url == null) {
      throw UrlConstructor.invalid(realm, text);
    }
    object.replace(realm, url);
  }

  @Getter("origin")
  static Object origin(Realm realm, Object self) {
    Url url = thisUrl(realm, self);
    // The path of a blob is parsed as a URL.
    realm.agent.charge(url.path.length());
    realm.agent.requireHeadroom();
    return Strings.made(realm, url.origin(realm));
  }

  @Getter("protocol")
  static Object protocol(Realm realm, Object self) {
    return Strings.made(realm, thisUrl(realm, self).scheme + ":");
  }

  @Setter("protocol")
  static void setProtocol(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.protocol(thisUrl(realm, self), text);
  }

  @Getter("username")
  static Object username(Realm realm, Object self) {
    return thisUrl(realm, self).username;
  }

  @Setter("username")
  static void setUsername(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    Url url = thisUrl(realm, self);
    if (url.allowsCredentialsAndPort()) {
      url.username = PercentEncoding.CREDENTIALS.encode(text);
    }
  }

  @Getter("password")
  static Object password(Realm realm, Object self) {
    return thisUrl(realm, self).password;
  }

  @Setter("password")
  static void setPassword(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    Url url = thisUrl(realm, self);
    if (url.allowsCredentialsAndPort()) {
      url.password = PercentEncoding.CREDENTIALS.encode(text);
    }
  }

  @Getter("host")
  static Object host(Realm realm, Object self) {
    return Strings.made(realm, thisUrl(realm, self).hostAndPort());
  }

  @Setter("host")
  static void setHost(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.host(realm, thisUrl(realm, self), text, /* withPort= */ true);
  }

  @Getter("hostname")
  static Object hostname(Realm realm, Object self) {
    return Objects.requireNonNullElse(thisUrl(realm, self).host, "");
  }

  @Setter("hostname")
  static void setHostname(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.host(realm, thisUrl(realm, self), text, /* withPort= */ false);
  }

  @Getter("port")
  static Object port(Realm realm, Object self) {
    int port = thisUrl(realm, self).port;
    return port == Url.NO_PORT ? "" : Strings.made(realm, Integer.toString(port));
  }

  @Setter("port")
  static void setPort(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.port(thisUrl(realm, self), text);
  }

  @Getter("pathname")
  static Object pathname(Realm realm, Object self) {
    return thisUrl(realm, self).path;
  }

  @Setter("pathname")
  static void setPathname(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.pathname(thisUrl(realm, self), text);
  }

  @Getter("search")
  static Object search(Realm realm, Object self) {
    return marked(realm, "?", thisUrl(realm, self).query);
  }

  @Setter("search")
  static void setSearch(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    Url url = thisUrl(realm, self);
    UrlEdits.search(url, text);
    thisObject(realm, self).replace(realm, url);
  }

  @Getter("searchParams")
  static Object searchParams(Realm realm, Object self) {
    return thisObject(realm, self).parameters(realm);
  }

  @Getter("hash")
  static Object hash(Realm realm, Object self) {
    return marked(realm, "#", thisUrl(realm, self).fragment);
  }

  @Setter("hash")
  static void setHash(Realm realm, Object self, Object value) {
    String text = text(realm, value);
    UrlEdits.hash(thisUrl(realm, self), text);
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return href(realm, self);
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return href(realm, self);
  }

  private static String marked(Realm realm, String mark, @Nullable String part) {
    return part == null || part.isEmpty() ? "" : Strings.made(realm, mark + part);
  }

  /** A setter converts its value first, since that can run a script that assigns to href. */
  private static Url thisUrl(Realm realm, Object self) {
    return thisObject(realm, self).url(realm);
  }

  private static UrlObject thisObject(Realm realm, Object self) {
    if (self instanceof UrlObject object) {
      return object;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a URL");
  }
}
