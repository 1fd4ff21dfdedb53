package org.lambdajs.jsr223.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.module.BuiltinNames;
import org.lambdajs.jsr223.module.TreePaths;

/**
 * The texts of the library, which the process shares. A file's id is its path without the ending.
 */
final class LibraryFiles {
  private static final String HEADER = "(function (exports, require, module) {";

  /** It can name no resource outside this package. */
  private static final Pattern ID = Pattern.compile("[a-z][a-z\\d_]*(/[a-z][a-z\\d_.-]*){0,6}");

  /** The same string each time, so that the code cache need not compare it. */
  private static final Map<String, String> FUNCTIONS = new ConcurrentHashMap<>();

  /** Modules that are a part of another, or have a second name. */
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("assert/strict", "require('assert').strict"),
          Map.entry("console", "globalThis.console"),
          Map.entry("fs/promises", "require('fs').promises"),
          Map.entry("path/posix", "require('path').posix"),
          Map.entry("path/win32", "require('path').win32"),
          Map.entry("process", "require('internal/process').process"),
          Map.entry("punycode", "require('packages/punycode/punycode')"),
          Map.entry("stream/promises", "require('stream').promises"),
          Map.entry("sys", "require('util')"));

  private LibraryFiles() {}

  /** What a specifier means in one of the library's files. */
  static String resolve(String specifier, String owner) {
    String id = specifier.startsWith(".") ? TreePaths.follow(owner + "/..", specifier) : specifier;
    // Packages write "process/" to get past Node's own module of that name.
    return id == null ? specifier : id.replaceFirst("(/|\\.js)$", "");
  }

  /** A script whose value is the file's function; null if there is no such file. */
  static @Nullable String function(String id) {
    return ID.matcher(id).matches() ? FUNCTIONS.computeIfAbsent(id, LibraryFiles::wrapped) : null;
  }

  private static @Nullable String wrapped(String id) {
    String body = body(id);
    return body == null ? null : HEADER + body + "\n})";
  }

  private static @Nullable String body(String id) {
    String part = PARTS.get(id);
    if (part != null) {
      return "module.exports = " + part;
    }
    if (BuiltinNames.CLOSED.contains(id)) {
      return "module.exports = require('internal/closed').closedModule('" + id + "')";
    }
    try (InputStream in = LibraryFiles.class.getResourceAsStream(id + ".js")) {
      return in == null ? null : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
