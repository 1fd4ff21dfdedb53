package org.lambdajs.it.test262;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One test file, and what its front matter says about running it. */
record TestCase(
    String path,
    String text,
    List<String> flags,
    List<String> includes,
    List<String> features,
    @Nullable Negative negative) {

  /** The error that a test must end in, and whether parsing or running must raise it. */
  record Negative(String phase, String type) {}

  static TestCase parse(String path, String text) {
    int start = text.indexOf("/*---");
    String matter = start < 0 ? "" : text.substring(start, text.indexOf("---*/", start));
    String negative = section(matter, "negative");
    return new TestCase(
        path,
        text,
        words(section(matter, "flags")),
        words(section(matter, "includes")),
        words(section(matter, "features")),
        negative.isEmpty()
            ? null
            : new Negative(field(negative, "phase"), field(negative, "type")));
  }

  private static String section(String matter, String key) {
    Matcher found =
        Pattern.compile("^" + key + ":(.*(?:\\R+[ \\t-].*)*)", Pattern.MULTILINE).matcher(matter);
    return found.find() ? found.group(1).replaceAll("#.*", "") : "";
  }

  private static List<String> words(String section) {
    return Arrays.stream(section.split("[\\s,\\[\\]]+"))
        .filter(word -> !word.isEmpty() && !word.equals("-"))
        .toList();
  }

  private static String field(String section, String key) {
    List<String> words = words(section);
    return words.get(words.indexOf(key + ":") + 1);
  }

  boolean isModule() {
    return flags.contains("module");
  }

  boolean isAsync() {
    return flags.contains("async");
  }

  boolean canBlock() {
    return !flags.contains("CanBlockIsFalse");
  }

  boolean runsSloppy() {
    return !flags.contains("onlyStrict");
  }

  boolean runsStrict() {
    return !flags.contains("noStrict") && !flags.contains("raw") && !isModule();
  }

  List<String> harnessFiles() {
    List<String> files = new ArrayList<>();
    if (!flags.contains("raw")) {
      files.addAll(List.of("assert.js", "sta.js"));
      if (isAsync()) {
        files.add("doneprintHandle.js");
      }
      files.addAll(includes);
    }
    return files;
  }

  boolean needsModulesOrUsing() {
    return isModule()
        || features.contains("dynamic-import")
        || features.contains("import.meta")
        || features.contains("explicit-resource-management");
  }
}
