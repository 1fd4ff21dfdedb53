package org.lambdajs.jsr223.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.jsr223.module.BuiltinNames;
import org.lambdajs.jsr223.module.TreePaths;

/**
 * The texts of the library, which the process shares. A file's id is its path without the ending.
 */
final class LibraryFiles {
  /**
   * A script whose value takes the named globals and gives the file's function. As parameters, they
   * are out of reach of a user's globals and bindings.
   */
  record Wrapped(String script, List<String> globals) {}

  static final String GLOBAL_OBJECT = "globalThis";

  /** The one global of Node's that a bundled package uses by its bare name. */
  static final String ABORT_CONTROLLER = "AbortController";

  private static final Pattern WORD = Pattern.compile("(?<![\\w$])[A-Za-z][\\w$]*");

  /** It can name no resource outside this package. */
  private static final Pattern ID = Pattern.compile("[a-z][a-z\\d_]*(/[a-z][a-z\\d_.-]*){0,6}");

  /** The same string each time, so that the code cache need not compare it. */
  private static final Map<String, Wrapped> FUNCTIONS = new ConcurrentHashMap<>();

  /** Modules that are a part of another, or have a second name. */
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("assert/strict", "require('assert').strict"),
          Map.entry("console", "console"),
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

  /** Null if there is no such file. */
  static @Nullable Wrapped function(String id, MemberTable builtins) {
    return ID.matcher(id).matches()
        ? FUNCTIONS.computeIfAbsent(id, unused -> wrapped(id, builtins))
        : null;
  }

  private static @Nullable Wrapped wrapped(String id, MemberTable builtins) {
    String body = body(id);
    if (body == null) {
      return null;
    }
    Set<String> globals = new LinkedHashSet<>();
    for (Matcher words = WORD.matcher(body); words.find(); ) {
      String word = words.group();
      if (isReplaceable(word, builtins)
          || (word.equals(ABORT_CONTROLLER) && id.startsWith("packages/"))) {
        globals.add(word);
      }
    }
    String header = "(function (" + String.join(", ", globals) + ") {";
    return new Wrapped(
        header + " return function (exports, require, module) {" + body + "\n} })",
        List.copyOf(globals));
  }

  private static boolean isReplaceable(String name, MemberTable builtins) {
    int index = builtins.indexOf(name);
    return index >= 0
        && (builtins.member(index).attributes() & Attributes.WRITABLE) != 0
        && !name.equals("eval");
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
