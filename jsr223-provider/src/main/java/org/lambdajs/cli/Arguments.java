package org.lambdajs.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.Option;

/** What the user asked for. */
final class Arguments {
  static final String USAGE =
      """
      usage: lambdajs [OPTION...] [FILE | - | -e SOURCE]...

      Runs the scripts in order, in one scope. - is standard input.
      A FILE that ends in .mjs is a module. Imports are found below the current directory.

        -e SOURCE              run SOURCE, and print its value
        --bind NAME=FILE.json  give the scripts a variable with the file's contents
        --encoding NAME        how files without a byte-order mark are encoded (UTF-8)
        -Dlambdajs.NAME=VALUE  set an option, such as compile=never or access=all

        --ast                  print the syntax tree instead of running
        --bytecode             print the bytecode instead of running
        --shape                print how the last script's value is stored
        --trace-compile        say why a function is compiled or leaves compiled code
        --dump-classes DIR     write the generated classes to DIR

        --help, --version
      """;

  /** A script to run: a file, or else the text itself. */
  record Input(String value, boolean isFile) {}

  /** Something wrong with the arguments themselves. */
  static final class Mistake extends Exception {
    private static final long serialVersionUID = 1;

    Mistake(@Nullable String message) {
      super(message);
    }
  }

  final List<Input> scripts = new ArrayList<>();
  final Map<String, String> boundFiles = new LinkedHashMap<>();
  final Map<Option, Object> options = new HashMap<>();
  Charset encoding = StandardCharsets.UTF_8;
  @Nullable Path classDirectory;
  boolean showsAst;
  boolean showsBytecode;
  boolean showsShape;
  boolean tracesCompiler;
  boolean wantsHelp;
  boolean wantsVersion;

  private final Deque<String> rest = new ArrayDeque<>();

  Arguments(String[] arguments) throws Mistake {
    Collections.addAll(rest, arguments);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      int equals = argument.indexOf('=');
      if (argument.startsWith("--") && equals > 0) {
        rest.push(argument.substring(equals + 1));
        argument = argument.substring(0, equals);
      }
      try {
        take(argument);
      } catch (IllegalArgumentException e) {
        throw new Mistake(e.getMessage());
      }
    }
  }

  private void take(String argument) throws Mistake {
    switch (argument) {
      case "-e", "--eval" -> scripts.add(new Input(valueOf(argument), false));
      case "--bind" -> bind(valueOf(argument));
      case "--encoding" -> encoding = charset(valueOf(argument));
      case "--dump-classes" -> classDirectory = Path.of(valueOf(argument));
      case "--ast" -> showsAst = true;
      case "--bytecode" -> showsBytecode = true;
      case "--shape" -> showsShape = true;
      case "--trace-compile" -> tracesCompiler = true;
      case "-h", "--help" -> wantsHelp = true;
      case "--version" -> wantsVersion = true;
      case "--" -> {
        while (!rest.isEmpty()) {
          scripts.add(new Input(rest.remove(), true));
        }
      }
      default -> takeOther(argument);
    }
  }

  private void takeOther(String argument) throws Mistake {
    int equals = argument.indexOf('=');
    if (argument.startsWith("-D") && equals > 0) {
      Option option = Option.named(argument.substring(2, equals));
      options.put(option, option.parse(argument.substring(equals + 1)));
    } else if (argument.startsWith("-") && argument.length() > 1) {
      throw new Mistake("there is no option " + argument);
    } else {
      scripts.add(new Input(argument, true));
    }
  }

  private String valueOf(String option) throws Mistake {
    if (rest.isEmpty()) {
      throw new Mistake(option + " needs a value");
    }
    return rest.remove();
  }

  private void bind(String binding) throws Mistake {
    int equals = binding.indexOf('=');
    if (equals <= 0 || equals == binding.length() - 1) {
      throw new Mistake("--bind needs NAME=FILE.json, but got '" + binding + "'");
    }
    boundFiles.put(binding.substring(0, equals), binding.substring(equals + 1));
  }

  private static Charset charset(String name) throws Mistake {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Mistake("there is no encoding '" + name + "'; try UTF-8 or windows-1252");
    }
  }
}
