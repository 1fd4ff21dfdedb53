package org.lambdajs.inspector.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.JsonTree;
import org.lambdajs.engine.runtime.error.SourceMapLink;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.inspector.wire.Json;

/** The addresses by which a client matches a script with its author's files. */
final class ScriptUrls {
  private static final Set<String> NAMELESS = Set.of("<eval>", "");

  /** UTF-8 takes at most three bytes for a character, a byte-order mark included. */
  private static final int MAX_BYTES_PER_CHAR = 3;

  private ScriptUrls() {}

  /** A host can give any name, so it counts as a file's only if that file has the same text. */
  static String urlOf(Realm realm, Source source, String name) {
    String own = source.ownName();
    if (own != null || NAMELESS.contains(name)) {
      return own == null ? "" : own;
    }
    try {
      ModuleLoader loader = realm.agent.host.moduleLoader();
      if (loader != null
          && loader.url(name).startsWith("file:")
          && isText(source, loader.readUncharged(name))) {
        return loader.url(name);
      }
      Path file = Path.of(name).toAbsolutePath().normalize();
      boolean isFile =
          Files.isRegularFile(file)
              && Files.size(file) <= MAX_BYTES_PER_CHAR * (source.text().length() + 1L)
              && isText(source, new String(Files.readAllBytes(file), UTF_8));
      return isFile ? file.toUri().toString() : name;
    } catch (IOException | InvalidPathException noFile) {
      return name;
    }
  }

  private static boolean isText(Source source, @Nullable String content) {
    return source.text().equals(content) || ("\uFEFF" + source.text()).equals(content);
  }

  /** The map itself, since a client can't reach the host's module loader. */
  static String mapUrlOf(Realm realm, Source source, String name) {
    SourceMapLink link = source.mapLink();
    String text = link == null ? null : link.text(realm, source, name);
    if (link == null || text == null) {
      return "";
    }
    String json =
        text.substring(text.indexOf('{', text.startsWith(")]}") ? text.indexOf('\n') : 0));
    if (!link.folder().isEmpty() && JsonTree.parse(json) instanceof Map<?, ?> map) {
      json = Json.write(moved(map, link.folder()));
    }
    return "data:application/json;base64,"
        + Base64.getEncoder().encodeToString(json.getBytes(UTF_8));
  }

  /** The sources of an inline map are found from the script's folder, and not from the map's. */
  private static Map<?, ?> moved(Map<?, ?> map, String folder) {
    Map<Object, Object> copy = new HashMap<>(map);
    if (map.get("sections") instanceof List<?> sections) {
      List<Object> parts = new ArrayList<>();
      for (Object each : sections) {
        Map<?, ?> section = (Map<?, ?>) each;
        Map<?, ?> part = (Map<?, ?>) requireNonNull(section.get("map"));
        parts.add(Json.object("offset", section.get("offset"), "map", moved(part, folder)));
      }
      copy.put("sections", parts);
    } else {
      String root = map.get("sourceRoot") instanceof String given ? given : "";
      copy.put("sourceRoot", root.startsWith("/") || root.contains(":") ? root : folder + root);
    }
    return copy;
  }
}
