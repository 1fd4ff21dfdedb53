package org.lambdajs.it.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lays out the files that a worker evaluates for a program, in their order. */
final class Scripts {
  private static final String HANDLEBARS =
      "/META-INF/resources/webjars/handlebars/4.7.7/handlebars.js";
  private static final String TYPESCRIPT =
      "/META-INF/resources/webjars/typescript/5.6.3/lib/typescript.js";
  private static final String LODASH = "/META-INF/resources/webjars/lodash/4.17.21/lodash.js";

  private final Path scratch;

  Scripts(Path scratch) {
    this.scratch = scratch;
  }

  List<Path> of(Program program) throws IOException {
    return switch (program.suite()) {
      case OCTANE -> octane(program, requireNonNull(program.suite().checkout));
      case AWFY -> areWeFastYet(program, requireNonNull(program.suite().checkout));
      case EMBEDDING -> embedding(program);
      case SIZES -> List.of(driver("sizes.js"));
    };
  }

  Path driver(String name) throws IOException {
    return write(name, resource("/benchmark/" + name));
  }

  private List<Path> octane(Program program, Checkout checkout) throws IOException {
    List<Path> files = new ArrayList<>(List.of(driver("octane.js"), checkout.script("base")));
    for (String name : program.files()) {
      files.add(checkout.script(name));
    }
    return files;
  }

  /** The programs are CommonJS modules, which become functions as they do in Node. */
  private List<Path> areWeFastYet(Program program, Checkout checkout) throws IOException {
    List<Path> files = new ArrayList<>(List.of(driver("are-we-fast-yet.js")));
    for (String name : program.files()) {
      String source = Files.readString(checkout.script(name));
      String module = "harnessDefine('./%s', function (exports, require, module) {%s\n});";
      files.add(write(name + ".module.js", module.formatted(name, source)));
    }
    String choice = "var harnessProgram = './%s', harnessSize = %s;";
    files.add(write("choice.js", choice.formatted(program.name(), program.size())));
    return files;
  }

  private List<Path> embedding(Program program) throws IOException {
    return switch (program.name()) {
      case "json-message" -> List.of(driver("json-message.js"));
      case "locale-number", "locale-date", "locale-compare" -> List.of(driver("locale.js"));
      case "library" -> List.of(write("typescript.js", resource(TYPESCRIPT)), driver("library.js"));
      case "template" ->
          List.of(write("handlebars.js", resource(HANDLEBARS)), driver("template.js"));
      case "checkpoint" ->
          List.of(
              write("lodash.js", resource(LODASH)), write("handlebars.js", resource(HANDLEBARS)));
      default -> List.of();
    };
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Scripts.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is not on the class path; start with bin/benchmark");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
