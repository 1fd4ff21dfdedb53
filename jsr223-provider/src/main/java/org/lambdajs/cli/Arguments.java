package org.lambdajs.cli;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.option.Option;

/** What the user asked for. */
final class Arguments {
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
  final Map<String, String> declaredClasses = new LinkedHashMap<>();
  final Map<Option, Object> options = new HashMap<>();
  Charset encoding = StandardCharsets.UTF_8;
  @Nullable Path classDirectory;
  @Nullable Path coverageFile;

  private final Set<Flag> given = new HashSet<>();
  private final Deque<String> rest = new ArrayDeque<>();

  Arguments(String[] arguments) throws Mistake {
    Collections.addAll(rest, arguments);
    try {
      while (!rest.isEmpty()) {
        take(rest.remove());
      }
    } catch (IllegalArgumentException e) {
      throw new Mistake(e.getMessage());
    }
    if (!declaredClasses.isEmpty() && (!scripts.isEmpty() || has(Flag.INTERACTIVE))) {
      throw new Mistake("--declare runs no script");
    }
    if (has(Flag.INTERACTIVE) && !runsScripts()) {
      throw new Mistake(
          "--interactive can't go with --check, --check-imports, --ast or --bytecode");
    }
  }

  boolean has(Flag flag) {
    return given.contains(flag);
  }

  /** Whether they are run, and not only compiled. */
  boolean runsScripts() {
    return !has(Flag.CHECK) && !has(Flag.CHECK_IMPORTS) && !has(Flag.AST) && !has(Flag.BYTECODE);
  }

  /** With no script, a terminal gets the REPL, and any other input is taken for the script. */
  void fillIn(boolean isTerminal) throws Mistake {
    if (!isTerminal) {
      scripts.add(new Input(SourceFiles.STANDARD_INPUT, true));
    } else if (runsScripts() && !has(Flag.SHAPE)) {
      given.add(Flag.INTERACTIVE);
    } else {
      throw new Mistake("there is no script to look at; name a file, or use -e SOURCE");
    }
  }

  private void take(String argument) throws Mistake {
    int equals = argument.indexOf('=');
    if (argument.equals("--")) {
      while (!rest.isEmpty()) {
        scripts.add(new Input(rest.remove(), true));
      }
    } else if (!argument.startsWith("-") || argument.equals(SourceFiles.STANDARD_INPUT)) {
      scripts.add(new Input(argument, true));
    } else if (argument.startsWith("-D")) {
      Option option = Option.named(argument.substring(2, equals < 0 ? argument.length() : equals));
      options.put(option, option.parse(equals < 0 ? "" : argument.substring(equals + 1)));
    } else if (equals > 0) {
      takeValue(Flag.named(argument.substring(0, equals)), argument.substring(equals + 1));
    } else {
      Flag flag = Flag.named(argument);
      if (flag.takesValue() && rest.isEmpty()) {
        throw new Mistake(argument + " needs a value");
      } else if (flag.takesValue() || isBoolean(flag)) {
        takeValue(flag, flag.takesValue() ? rest.remove() : "true");
      } else {
        given.add(flag);
      }
    }
  }

  private static boolean isBoolean(Flag flag) {
    return flag == Flag.STRICT_READS
        || flag == Flag.NASHORN
        || flag == Flag.COMMON_JS
        || flag == Flag.NODE
        || flag == Flag.INSPECT
        || flag == Flag.INSPECT_BRK;
  }

  private void takeValue(Flag flag, String value) throws Mistake {
    switch (flag) {
      case EVAL -> scripts.add(new Input(value, false));
      case BIND -> addPair(boundFiles, "--bind needs NAME=FILE.json", value);
      case DECLARE -> addPair(declaredClasses, "--declare needs NAME=CLASS", value);
      case ENCODING -> encoding = charset(value);
      case DUMP_CLASSES -> classDirectory = Path.of(value);
      case COVERAGE -> coverageFile = Path.of(value);
      case CLASS_PATH -> options.put(Option.CLASS_LOADER, loaderOf(value));
      case ENV -> addVariables(value);
      default -> setOption(flag, value);
    }
  }

  private void setOption(Flag flag, String value) throws Mistake {
    Option option = flag.option;
    if (option == null || !(flag.takesValue() || isBoolean(flag))) {
      throw new Mistake(flag.longName() + " takes no value");
    }
    try {
      options.put(option, option.parse(value));
    } catch (IllegalArgumentException e) {
      throw new Mistake(String.valueOf(e.getMessage()).replace(option.key(), flag.longName()));
    }
  }

  private void addVariables(String list) throws Mistake {
    Map<Object, Object> all = new HashMap<>((Map<?, ?>) options.getOrDefault(Option.ENV, Map.of()));
    setOption(Flag.ENV, list);
    all.putAll((Map<?, ?>) options.getOrDefault(Option.ENV, Map.of()));
    options.put(Option.ENV, all);
  }

  private static void addPair(Map<String, String> pairs, String usage, String binding)
      throws Mistake {
    int equals = binding.indexOf('=');
    if (equals <= 0 || equals == binding.length() - 1) {
      throw new Mistake(usage + ", but got '" + binding + "'");
    }
    pairs.put(binding.substring(0, equals), binding.substring(equals + 1));
  }

  private static Charset charset(String name) throws Mistake {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Mistake("there is no encoding '" + name + "'; try UTF-8 or windows-1252");
    }
  }

  private static ClassLoader loaderOf(String classPath) throws Mistake {
    List<URL> places = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!Files.exists(Path.of(entry))) {
        throw new Mistake("--class-path names " + entry + ", which is no jar or directory");
      }
      try {
        places.add(Path.of(entry).toUri().toURL());
      } catch (MalformedURLException e) {
        throw new Mistake("--class-path can't use " + entry + ": " + e.getMessage());
      }
    }
    return new URLClassLoader(places.toArray(new URL[0]), Arguments.class.getClassLoader());
  }
}
