package org.lambdajs.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.random.RandomProgram;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

/** Runs random programs in Node and in every tier, and keeps those whose notes differ. */
public final class NodeComparison {
  private static final String NOTES = Resources.read("notes.js");

  private NodeComparison() {}

  /** The arguments are the seconds to run for, a folder for findings, and the first seed. */
  public static void main(String[] args) throws IOException, InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.parseLong(args[0]));
    Path folder = Files.createDirectories(Path.of(args[1]));
    Path runner = Files.writeString(folder.resolve("node.js"), Resources.read("node.js"));
    long first = Long.parseLong(args[2]);
    long seed = first;
    int findings = 0;
    do {
      String program = NOTES + portable(RandomProgram.of(seed));
      Path file = Files.writeString(folder.resolve("seed-" + seed + ".js"), program);
      String difference = compare(program, inNode(runner, file));
      if (difference == null) {
        Files.delete(file);
      } else {
        findings++;
        System.out.println(file + ": " + difference);
      }
      seed++;
    } while (System.nanoTime() < end);
    System.out.println(
        (seed - first) + " programs from seed " + first + ", " + findings + " differ");
    System.exit(findings == 0 ? 0 : 1);
  }

  /**
   * Without the wording of errors, which is each engine's own, and what Node 20 lacks. Its default
   * constructors also pass their arguments through the arrays' iterator, which they no longer may.
   */
  private static String portable(String program) {
    return program
        .replace("catch (e) {", "catch (e) { e = withoutWording(e);")
        .replace("extends Derived {}", "extends Derived { constructor(p, q) { super(p, q); } }")
        .replace("Float16Array", "Float32Array");
  }

  private static String inNode(Path runner, Path file) throws IOException, InterruptedException {
    Process node =
        new ProcessBuilder("node", "--single-threaded", runner.toString(), file.toString())
            .redirectErrorStream(true)
            .start();
    String notes = new String(node.getInputStream().readAllBytes(), UTF_8);
    node.waitFor();
    return notes;
  }

  private static @Nullable String compare(String program, String notes) {
    String[] expected = notes.split("\n", -1);
    int split = NOTES.length();
    for (CompileMode mode : CompileMode.values()) {
      TestRealm test = new TestRealm(mode);
      try {
        test.run(program.substring(0, split));
        test.run(program.substring(split));
      } catch (RuntimeException | AssertionError e) {
        return "compile=" + mode + " threw " + e;
      }
      String[] actual = test.text("allNotes()").split("\n", -1);
      int at = Arrays.mismatch(expected, actual);
      if (at >= 0) {
        return "note %d with compile=%s%n  node: %s%n  ours: %s"
            .formatted(at, mode, line(expected, at), line(actual, at));
      }
    }
    return null;
  }

  private static String line(String[] lines, int at) {
    return at < lines.length ? lines[at] : "(the end)";
  }
}
