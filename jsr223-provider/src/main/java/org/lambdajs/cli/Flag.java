package org.lambdajs.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.jsr223.option.Option;

/** Every flag, in the order in which the help lists them. */
enum Flag {
  EVAL("-e, --eval SOURCE", "run SOURCE, and print its value"),
  INTERACTIVE("-i, --interactive", "start the REPL after the scripts"),
  CHECK("-c, --check", "only compile the scripts, and report their syntax errors"),
  CHECK_IMPORTS("--check-imports", "as --check, and report each import that would fail"),
  COVERAGE(
      "--coverage FILE",
      "write how often lines, branches and functions ran, as LCOV",
      Option.COVERAGE),
  BIND("--bind NAME=FILE.json", "give the scripts a variable with the file's contents"),
  DECLARE("--declare NAME=CLASS", "print a .d.ts file for such variables, instead of running"),
  ENCODING("--encoding NAME", "of files without a byte-order mark (UTF-8)"),
  HELP("-h, --help", "print this"),
  VERSION("--version", "print the version"),

  TIMEOUT("--timeout TIME", "stop a script that runs longer, such as 300ms or 10s", Option.TIMEOUT),
  DEADLINE("--deadline TIME", "stop one that takes longer, its waiting included", Option.DEADLINE),
  MAX_STEPS("--max-steps COUNT", "stop one that makes more calls and loop turns", Option.MAX_STEPS),
  MAX_MEMORY("--max-memory SIZE", "stop one that allocates more, such as 32MB", Option.MAX_MEMORY),
  MAX_HEAP("--max-heap SIZE", "stop one that keeps more alive, such as 32MB", Option.MAX_HEAP),
  ACCESS("--access LEVEL", "how much of Java is open: data, objects (default), all", Option.ACCESS),
  ALLOW_CLASSES(
      "--allow-classes LIST", "what Java.type opens, such as default,a.b.*", Option.ALLOW_CLASSES),
  EXPOSE("--expose ANNOTATION", "show only the Java members that have it", Option.EXPOSE),
  ALLOW_EVAL("--allow-eval BOOLEAN", "false turns off eval and Function", Option.ALLOW_EVAL),
  CLASS_PATH("--class-path PATH", "jars and directories for Java.type", Option.CLASS_LOADER),
  VALUES("--values MODE", "how the host's values are seen: live (default) or plain", Option.VALUES),
  STRICT_READS(
      "--strict-reads", "make reading a name that a bean lacks an error", Option.STRICT_READS),
  CONVERTERS("--converters LIST", "classes whose static fields are converters", Option.CONVERTERS),
  MODULES("--modules DIR", "where imports are found (the current directory)", Option.MODULES),
  TENANT("--tenant NAME", "whom a module loader is told that scripts run for", Option.TENANT),
  COMMON_JS("--common-js", "add require, and let CommonJS be imported", Option.COMMON_JS),
  NODE("--node", "add Node's globals, modules and resolution", Option.NODE),
  ENV("--env LIST", "what process.env holds, such as A=1,B=2", Option.ENV),
  NASHORN("--nashorn", "add Nashorn's syntax and globals", Option.NASHORN),
  NO_TIMERS("--no-timers", "leave out setTimeout and setInterval", Option.SCHEDULER),
  CLOCK("--clock INSTANT", "fix the time, such as 2030-01-31T12:00:00Z", Option.CLOCK),
  TIME_ZONE("--time-zone ZONE", "such as Europe/Oslo or +02:00", Option.TIME_ZONE),
  LOCALE("--locale TAG", "such as de-CH", Option.LOCALE),
  RANDOM_SEED("--random-seed NUMBER", "make Math.random repeatable", Option.RANDOM_SEED),
  COMPILE("--compile MODE", "tiered (default), always or never", Option.COMPILE),
  LOCK_TIMEOUT(
      "--lock-timeout TIME", "how long a thread waits for a blocked script", Option.LOCK_TIMEOUT),

  INSPECT(
      "--inspect[=ADDR]", "let a debugger attach at HOST:PORT (127.0.0.1:9229)", Option.INSPECT),
  INSPECT_BRK(
      "--inspect-brk[=ADDR]", "and wait for it before the first statement", Option.INSPECT_BRK),
  AST("--ast", "print the syntax tree instead of running"),
  BYTECODE("--bytecode", "print the bytecode instead of running"),
  SHAPE("--shape", "print how the last script's value is stored"),
  TRACE_COMPILE("--trace-compile", "say why a function is compiled or leaves compiled code"),
  DUMP_CLASSES("--dump-classes DIR", "write the generated classes to DIR");

  private static final String INTRODUCTION =
      """
      usage: lambdajs [FLAG...] [FILE | - | -e SOURCE]...

      Runs the scripts in order, in one scope. - is standard input, and all after --
      are files. A FILE that ends in .mjs is a module, and one in .ts, .mts or .cts is
      TypeScript. With no script, it starts a REPL on a terminal, and otherwise runs
      standard input.

      """;

  private static final String ENDING =
      """

      The exit status is 1 if a script fails, and 2 if the arguments are wrong.
      The REPL keeps its history in $LAMBDAJS_HISTORY, or else in ~/.lambdajs_history.
      bin/lambdajs takes its JDK from $JAVA_HOME, and JVM options from $JAVA_OPTS.
      """;

  private static final int SYNOPSIS_WIDTH = 23;

  /** The engine's option that it sets, if any. */
  final @Nullable Option option;

  private final String synopsis;
  private final String meaning;

  Flag(String synopsis, String meaning) {
    this(synopsis, meaning, null);
  }

  Flag(String synopsis, String meaning, @Nullable Option option) {
    this.synopsis = synopsis;
    this.meaning = meaning;
    this.option = option;
  }

  /** Such as {@code --eval}. */
  String longName() {
    int start = synopsis.indexOf("--");
    int end = takesValue() ? synopsis.lastIndexOf(' ') : synopsis.indexOf('[');
    return synopsis.substring(start, end < 0 ? synopsis.length() : end);
  }

  boolean takesValue() {
    return synopsis.lastIndexOf(' ') > synopsis.indexOf("--");
  }

  static Flag named(String name) throws Arguments.Mistake {
    List<String> known = new ArrayList<>();
    for (Flag flag : values()) {
      if (flag.longName().equals(name) || flag.synopsis.startsWith(name + ",")) {
        return flag;
      }
      known.add(flag.longName());
    }
    String meant = Spelling.nearest(name, known);
    throw new Arguments.Mistake(
        "there is no option " + name + (meant == null ? "" : "; did you mean " + meant + "?"));
  }

  static String help() {
    StringBuilder text = new StringBuilder(INTRODUCTION);
    for (Flag flag : values()) {
      if (flag == TIMEOUT) {
        text.append("\nThe engine's options, which -Dlambdajs.NAME=VALUE also sets:\n");
      } else if (flag == AST) {
        text.append("\nLooking inside:\n");
      }
      String padding = " ".repeat(SYNOPSIS_WIDTH - flag.synopsis.length());
      text.append("  ").append(flag.synopsis).append(padding).append(flag.meaning).append('\n');
    }
    return text.append(ENDING).toString();
  }
}
