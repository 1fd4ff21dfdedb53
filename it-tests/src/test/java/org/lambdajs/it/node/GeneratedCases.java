package org.lambdajs.it.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The scripts that try Node's modules on inputs made from a seed. */
final class GeneratedCases {
  static final List<String> SCRIPTS =
      List.of(
          "assert",
          "buffer",
          "certificates",
          "crypto",
          "events",
          "module",
          "path",
          "primes",
          "stream",
          "url",
          "util",
          "zlib");

  /** The seed whose answers are recorded beside the scripts. */
  static final String RECORDED_SEED = "1";

  private GeneratedCases() {}

  /** A line for each group of an output, with the number of its cases and their checksum. */
  static String summary(String output) {
    return Stream.of(output.split("(?m)^(?=# )"))
        .map(GeneratedCases::summarizeGroup)
        .collect(Collectors.joining());
  }

  private static String summarizeGroup(String group) {
    CRC32 checksum = new CRC32();
    checksum.update(group.getBytes(UTF_8));
    List<String> lines = group.lines().toList();
    return "%08x %4d %s\n".formatted(checksum.getValue(), lines.size() - 1, lines.get(0));
  }
}
