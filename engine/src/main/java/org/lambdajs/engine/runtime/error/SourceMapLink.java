package org.lambdajs.engine.runtime.error;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/**
 * The way from one source to its map, which is read when an error first needs it. Threads share it.
 */
public final class SourceMapLink {
  private static final String INLINE = "data:";

  /**
   * An edit of a comment changes the map and not the generated text. So the file is read again, but
   * not for each fresh realm that makes an error.
   */
  private static final long FRESH_NANOS = 1_000_000_000L;

  /** What a loader gave for a script of some name. */
  private record Reading(
      WeakReference<Object> files,
      String name,
      long time,
      @Nullable String text,
      @Nullable SourceMap map) {}

  private final String url;
  private final @Nullable String givenText;
  private @Nullable SourceMap ownMap;
  private boolean isRead;

  /** Soft, because any number of small cached scripts can name a large file. */
  private volatile SoftReference<@Nullable Reading> last = new SoftReference<>(null);

  private SourceMapLink(String url, @Nullable String text) {
    this.url = url;
    this.givenText = text;
  }

  /** For a {@code sourceMappingURL} comment. */
  public static SourceMapLink toUrl(String url) {
    return new SourceMapLink(url, null);
  }

  /** For a map that the host gives. */
  public static SourceMapLink toText(String text) {
    return new SourceMapLink(INLINE, text);
  }

  /** Null if there is no sound map. Without a realm, no file is read. */
  @Nullable SourceMap map(@Nullable Realm realm, Source source, String scriptName) {
    if (url.startsWith(INLINE)) {
      return ownMap(source, scriptName);
    }
    ModuleLoader loader =
        realm == null || source.isDynamic() ? null : realm.agent.host.moduleLoader();
    return loader == null || isWithheld(loader, scriptName) ? null : mapThrough(loader, scriptName);
  }

  private boolean isWithheld(ModuleLoader loader, String scriptName) {
    try {
      return !loader.shows(SourceMap.beside(scriptName, unescape(url)));
    } catch (IllegalArgumentException loggedByReading) {
      return false;
    } catch (IOException broken) {
      log(Level.DEBUG, scriptName, broken.getMessage());
      return true;
    }
  }

  private synchronized @Nullable SourceMap ownMap(Source source, String scriptName) {
    if (!isRead) {
      Headroom.require();
      try {
        ownMap = SourceMapReader.read(ownText(), "");
      } catch (IllegalArgumentException broken) {
        // A script could fill the host's log with texts for eval.
        log(source.isDynamic() ? Level.DEBUG : Level.WARNING, scriptName, broken.getMessage());
      }
      isRead = true;
    }
    return ownMap;
  }

  /** From the script's folder to the map's, with a closing slash; empty if they are the same. */
  public String folder() {
    return url.startsWith(INLINE) ? "" : url.substring(0, url.lastIndexOf('/') + 1);
  }

  /** The text of the map, for a debugger; null if there is no sound one. */
  public @Nullable String text(Realm realm, Source source, String scriptName) {
    if (map(realm, source, scriptName) == null) {
      return null;
    }
    Reading known = last.get();
    return url.startsWith(INLINE) ? ownText() : known == null ? null : known.text;
  }

  private String ownText() {
    return givenText != null ? givenText : decodedData();
  }

  private String decodedData() {
    int comma = url.indexOf(',');
    String data = unescape(url.substring(comma + 1));
    boolean isBase64 = url.startsWith(";base64,", comma - ";base64".length());
    return isBase64 ? new String(Base64.getDecoder().decode(data), UTF_8) : data;
  }

  private static String unescape(String text) {
    return text.contains("%") ? URLDecoder.decode(text.replace("+", "%2B"), UTF_8) : text;
  }

  private @Nullable SourceMap mapThrough(ModuleLoader loader, String scriptName) {
    Reading known = last.get();
    if (known != null
        && known.files.get() == loader.files()
        && known.name.equals(scriptName)
        && System.nanoTime() - known.time < FRESH_NANOS) {
      return known.map;
    }
    Headroom.require();
    String text = null;
    SourceMap map = null;
    try {
      String path = unescape(url);
      text = loader.readUncharged(SourceMap.beside(scriptName, path));
      if (known != null && Objects.equals(text, known.text)) {
        map = known.map;
      } else if (text != null) {
        map = SourceMapReader.read(text, path);
      } else {
        // Many packages are published without the maps that they name.
        log(Level.DEBUG, scriptName, "there is no file " + path);
      }
    } catch (IOException | IllegalArgumentException broken) {
      log(
          known == null || text != null ? Level.WARNING : Level.DEBUG,
          scriptName,
          broken.getMessage());
    }
    Reading reading =
        new Reading(new WeakReference<>(loader.files()), scriptName, System.nanoTime(), text, map);
    last = new SoftReference<>(reading);
    return map;
  }

  private static void log(Level level, String scriptName, @Nullable String problem) {
    System.getLogger("org.lambdajs.sourcemap")
        .log(level, "The source map of " + scriptName + " is ignored: " + problem);
  }
}
