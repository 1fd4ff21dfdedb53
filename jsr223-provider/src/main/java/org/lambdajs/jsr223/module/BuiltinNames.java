package org.lambdajs.jsr223.module;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of Node's built-in modules. */
public final class BuiltinNames {
  static final String SCHEME = "node:";

  /** Those that would reach outside the realm. They load, and their functions throw. */
  public static final Set<String> CLOSED =
      words(
          """
          child_process cluster dgram dns dns/promises domain http http2 https inspector
          inspector/promises net readline readline/promises repl tls trace_events tty v8 vm wasi
          worker_threads""");

  private static final Set<String> OPEN =
      words(
          """
          assert assert/strict async_hooks buffer console constants crypto diagnostics_channel events
          fs fs/promises module os path path/posix path/win32 perf_hooks process punycode querystring
          stream stream/consumers stream/promises stream/web string_decoder sys timers timers/promises
          url util util/types zlib""");

  private BuiltinNames() {}

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }

  public static List<String> all() {
    return Stream.concat(OPEN.stream(), CLOSED.stream()).sorted().toList();
  }

  /** The name without {@code node:}; null if the specifier means no built-in module. */
  public static @Nullable String find(String specifier) {
    String name = specifier.startsWith(SCHEME) ? specifier.substring(SCHEME.length()) : specifier;
    return OPEN.contains(name) || CLOSED.contains(name) ? name : null;
  }
}
