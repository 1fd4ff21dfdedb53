package org.lambdajs.it.test262;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of tc39/test262, which lies outside this repository. */
record Checkout(Path root) {
  static final List<String> FOLDERS = List.of("language", "built-ins", "annexB", "intl402");

  static Checkout locate() {
    String named = System.getenv("TEST262_DIR");
    return new Checkout(
        named != null && !named.isEmpty()
            ? Path.of(named)
            : Path.of(System.getProperty("user.home"), ".cache", "lambdajs", "test262"));
  }

  boolean exists() {
    return Files.isRegularFile(root.resolve("harness/assert.js"));
  }

  String adviceWhenMissing() {
    return "there is no test262 checkout in "
        + root
        + "; clone https://github.com/tc39/test262 there, or name its place in TEST262_DIR";
  }

  /** The tests in a file or folder below {@code test/}. */
  List<String> list(String place) {
    Path tests = root.resolve("test").toAbsolutePath().normalize();
    Path start = tests.resolve(place.replaceFirst("^test/", "")).normalize();
    if (start.equals(tests)) {
      return FOLDERS.stream().flatMap(folder -> list(folder).stream()).toList();
    }
    if (start.startsWith(tests.resolve("staging"))) {
      throw new IllegalArgumentException("staging/ is not part of the suite");
    }
    if (!start.startsWith(tests) || !Files.exists(start)) {
      throw new IllegalArgumentException("test262 has no test or folder " + place);
    }
    try (Stream<Path> files = Files.walk(start)) {
      return files
          .map(file -> tests.relativize(file).toString().replace('\\', '/'))
          .filter(path -> path.endsWith(".js") && !path.contains("_FIXTURE"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  TestCase test(String path) {
    return TestCase.parse(path, read("test/" + path));
  }

  String read(String path) {
    try {
      return Files.readString(root.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
