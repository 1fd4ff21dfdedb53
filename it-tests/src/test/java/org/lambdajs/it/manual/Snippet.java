package org.lambdajs.it.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A fenced block of code in a Markdown page. */
record Snippet(Path page, long line, String code) {
  static final Path CHECKOUT = Path.of("..");
  static final Path README = CHECKOUT.resolve("README.md");

  static List<Snippet> in(Path page, String language) {
    String text = read(page);
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(text)
        .results()
        .map(
            block ->
                new Snippet(
                    page, text.substring(0, block.start()).lines().count() + 1, block.group(1)))
        .toList();
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return CHECKOUT.relativize(page) + ":" + line;
  }
}
