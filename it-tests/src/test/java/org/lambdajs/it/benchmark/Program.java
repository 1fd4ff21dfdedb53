package org.lambdajs.it.benchmark;

import java.util.List;

/**
 * One row of a report.
 *
 * @param files the scripts to read from the suite's checkout, without {@code .js}
 * @param size what Are We Fast Yet calls the inner iterations, as that suite configures them
 */
record Program(Suite suite, String name, Unit unit, List<String> files, int size) {
  static final List<Program> ALL =
      List.of(
          octane("richards"),
          octane("deltablue"),
          octane("crypto"),
          octane("raytrace"),
          octane("earley-boyer"),
          octane("regexp"),
          octane("splay"),
          octane("navier-stokes"),
          octane("pdfjs"),
          octane("gbemu", "gbemu-part1", "gbemu-part2"),
          octane("code-load"),
          octane("box2d"),
          octane("zlib", "zlib", "zlib-data"),
          octane("typescript", "typescript", "typescript-input", "typescript-compiler"),
          awfy("deltablue", 12_000),
          awfy("richards", 100),
          awfy("json", 100),
          awfy("cd", 250),
          awfy("havlak", 1_500),
          awfy("bounce", 1_500),
          awfy("list", 1_500),
          awfy("mandelbrot", 500),
          awfy("nbody", 250_000),
          awfy("permute", 1_000),
          awfy("queens", 1_000),
          awfy("sieve", 3_000),
          awfy("storage", 1_000),
          awfy("towers", 600),
          job("cold-start", Unit.MILLISECONDS),
          job("library", Unit.MILLISECONDS),
          job("memory", Unit.KILOBYTES),
          job("fresh-engine", Unit.MICROSECONDS),
          job("fresh-bindings", Unit.MICROSECONDS),
          job("unseen-source", Unit.MICROSECONDS),
          job("same-bindings", Unit.MICROSECONDS),
          job("invoke", Unit.MICROSECONDS),
          job("json-message", Unit.MICROSECONDS),
          job("template", Unit.MICROSECONDS),
          job("locale-number", Unit.RATIO),
          job("locale-date", Unit.RATIO),
          job("locale-compare", Unit.RATIO),
          job("plain-fresh", Unit.OVER_LIVE),
          job("plain-same", Unit.OVER_LIVE),
          job("checkpoint", Unit.HEAD_START),
          job("two-threads", Unit.SPEED_UP),
          size("object-2"),
          size("object-4"),
          size("object-8"),
          size("doubles-1000"),
          size("object-2-wide"),
          size("object-4-wide"),
          size("object-8-wide"),
          size("doubles-1000-wide"));

  String id() {
    return suite.id + "/" + name;
  }

  boolean appliesTo(Contender engine) {
    return name.equals("checkpoint") || unit == Unit.OVER_LIVE
        ? engine.engineName.equals("lambdajs")
        : !suite.hasJobs() || engine != Contender.NODE;
  }

  /** A cold start is a single sample, so one run takes several. */
  int processesPerRun() {
    return switch (name) {
      case "cold-start" -> 5;
      case "library" -> 3;
      default -> 1;
    };
  }

  private static Program octane(String name, String... files) {
    List<String> scripts = files.length == 0 ? List.of(name) : List.of(files);
    return new Program(Suite.OCTANE, name, Unit.MILLISECONDS, scripts, 1);
  }

  private static Program awfy(String name, int size) {
    return new Program(
        Suite.AWFY, name, Unit.MILLISECONDS, List.of("benchmark", "som", name), size);
  }

  private static Program size(String name) {
    return new Program(Suite.SIZES, name, Unit.BYTES, List.of(), 1);
  }

  private static Program job(String name, Unit unit) {
    return new Program(Suite.EMBEDDING, name, unit, List.of(), 1);
  }
}
