package org.lambdajs.it.nashorn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the JDK's own shell, whose start-up script was written for Nashorn. */
class JrunscriptTest {
  @TempDir Path folder;

  @Test
  void runsAFileWithArgumentsAndTheShellsFunctions() throws Exception {
    Files.writeString(folder.resolve("notes.txt"), "one\ntwo\n");
    Files.writeString(
        folder.resolve("job.js"),
        """
        println(engine.factory.engineName);
        for each (var word in arguments) echo(word);
        println(sysProps["lambdajs.access"]);
        cp("notes.txt", "copy.txt");
        cat("copy.txt", /tw/);
        printf("%s-%d%n", "n", 4);
        println(jlist(java.util.Arrays.asList("p", "q"))[1]);
        """);
    assertThat(run("job.js", "a", "b"))
        .containsExactly("LambdaJS", "a", "b", "all", "2\t: two", "n-4", "q");
  }

  @Test
  void findsTheEngineByTheNameNashorn() throws Exception {
    assertThat(run("-l", "nashorn", "-e", "print(2n ** 64n)"))
        .containsExactly("18446744073709551616");
  }

  private List<String> run(String... arguments) throws Exception {
    Path home = Path.of(System.getProperty("java.home"));
    Path tool = home.resolve(File.separatorChar == '/' ? "bin/jrunscript" : "bin/jrunscript.exe");
    if (!Files.isExecutable(tool)) {
      System.err.println("SKIPPED: the JDK in " + home + " has no jrunscript");
    }
    assumeTrue(Files.isExecutable(tool), "this JDK has no jrunscript");
    List<String> command =
        new ArrayList<>(
            List.of(
                tool.toString(),
                "-cp",
                productPath(),
                "-Dlambdajs.nashorn=true",
                "-Dlambdajs.access=all"));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out.txt");
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("jrunscript ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    return Files.readAllLines(out);
  }

  /** The tests' class path, less the real Nashorn. */
  private static String productPath() {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.contains("nashorn-core")) {
        path.add(new File(entry).getAbsolutePath());
      }
    }
    return path.toString();
  }
}
