package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

/** Each message says what is wrong, where, and what to do, in Java and on the command line. */
class NewcomerMistakesTest {
  @TempDir Path folder;

  private final LambdaJsEngineFactory.Builder builder = LambdaJsEngineFactory.builder();

  private String inJava(String fileName, String script) {
    ScriptEngine engine = builder.build().getScriptEngine();
    engine.put(ScriptEngine.FILENAME, fileName);
    engine.put("order", Map.of("address", Map.of("city", "Oslo")));
    try {
      return "no failure, but " + engine.eval(script);
    } catch (ScriptException e) {
      return e.getMessage();
    }
  }

  private String onCommandLine(String... arguments) {
    Result result = Result.of("", arguments);
    assertThat(result.status()).isNotZero();
    return result.err().lines().findFirst().orElseThrow();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private void assertBothSay(String script, String message) throws IOException {
    String order = file("order.json", "{\"address\": {\"city\": \"Oslo\"}}");
    String rule = file("rule.js", script);

    assertThat(inJava("rule.js", script)).isEqualTo(message);
    assertThat(onCommandLine("--bind", "order=" + order, rule).replace(rule, "rule.js"))
        .isEqualTo(message);
  }

  @Test
  void aMisspeltVariable() throws IOException {
    assertBothSay(
        "function tax(total) {\n  return totl * 0.19\n}\ntax(1)",
        "ReferenceError: totl is not defined in rule.js at line 2, column 10; did you mean 'total'?");
    assertBothSay(
        "order.address && odrer.address.city",
        "ReferenceError: odrer is not defined in rule.js at line 1, column 18; did you mean 'order'?");
    assertBothSay(
        "price",
        "ReferenceError: price is not defined in rule.js at line 1, column 1;"
            + " check its spelling, declare it, or give the script a binding of that name");
  }

  @Test
  void aMisspeltProperty() throws IOException {
    assertBothSay(
        "order.adress.city",
        "TypeError: Cannot read properties of undefined (reading 'city') in rule.js at line 1,"
            + " column 14; order.adress is undefined: did you mean 'address'?");
    assertBothSay(
        "order.address.city.toUppercase()",
        "TypeError: order.address.city.toUppercase is not a function in rule.js at line 1,"
            + " column 20; did you mean 'toUpperCase'?");
  }

  @Test
  void aMisspeltClass() throws IOException {
    assertBothSay(
        "Java.type('java.util.ArayList')",
        "TypeError: java.util.ArayList is not open to scripts; did you mean java.util.ArrayList?"
            + " If not, add it to lambdajs.allowClasses in rule.js at line 1, column 6");
    assertBothSay(
        "Java.type('java.time.LocalDat')",
        "TypeError: There is no Java class java.time.LocalDat; check the class path, and the name"
            + " that is given in rule.js at line 1, column 6");
  }

  @Test
  void aMisspeltOption() {
    assertThatThrownBy(() -> builder.set("lambdajs.timeuot", "1s"))
        .hasMessage("There is no option lambdajs.timeuot; did you mean lambdajs.timeout?");
    assertThat(onCommandLine("-Dlambdajs.timeuot=1s")).endsWith("did you mean lambdajs.timeout?");
    assertThat(onCommandLine("--timeuot", "1s"))
        .isEqualTo("lambdajs: there is no option --timeuot; did you mean --timeout?");
  }

  @Test
  void aWrongArgument() throws IOException {
    assertBothSay(
        "Java.type('java.util.UUID').fromString(1, 2)",
        "TypeError: no overload of UUID.fromString accepts (number, number);"
            + " it has fromString(String) in rule.js at line 1, column 29");
    assertThat(onCommandLine("--timeout", "5"))
        .isEqualTo(
            "lambdajs: --timeout must be a positive duration such as 300ms, 10s or 2m, but is '5'");
  }

  @Test
  void aClosedClass() throws IOException {
    assertBothSay(
        "Java.type('java.io.File')",
        "TypeError: java.io.File is not open to scripts; add it to lambdajs.allowClasses"
            + " in rule.js at line 1, column 6");
  }

  @Test
  void anImportWithNoLoaderOrOutsideAModule() throws IOException {
    assertThat(inJava("rule.mjs", "import './tax.js'"))
        .isEqualTo(
            "TypeError: Cannot import './tax.js' from rule.mjs: the host has set no module loader"
                + " (name a directory with lambdajs.modules) in rule.mjs at line 1, column 8");
    assertBothSay(
        "import './tax.js'",
        "SyntaxError: Cannot use import statement outside a module in rule.js at line 1, column 1;"
            + " call import(), or give the script a file name that ends in .mjs");
  }

  @Test
  void anEndlessLoop() {
    String loop = "let i = 0;\nwhile (i < 10) {}";
    String advice = "; look for a loop that never ends, or raise the limit";
    builder.maxSteps(1000);

    assertThat(inJava("rule.js", loop))
        .startsWith(
            "The script took more than lambdajs.maxSteps, which is 1000 in rule.js at line 2")
        .endsWith(advice);
    assertThat(onCommandLine("--timeout", "1ms", "-e", loop))
        .startsWith("The script needs longer than lambdajs.timeout, which is 1 ms")
        .endsWith(advice);
  }

  @Test
  void aMissingFile() throws IOException {
    String rule = file("rule.js", "");
    builder.modules(ModuleLoader.directory(folder));

    assertThat(onCommandLine(folder.resolve("rules.js").toString()))
        .endsWith("rules.js: there is no such file in " + folder + "; did you mean " + rule + "?");
    assertThat(inJava("main.mjs", "import './tax.js'"))
        .startsWith(
            "TypeError: Cannot import './tax.js' from main.mjs: there is no file tax.js in ")
        .endsWith(
            "(check the path, which starts at the importing file) in main.mjs at line 1, column 8");
  }

  @Test
  void badJson() throws IOException {
    String fault =
        "SyntaxError: Unexpected token 'a' in JSON at position 1 (line 1 column 2):"
            + " expected a property name in double quotes";
    String data = file("data.json", "{a: 1}");

    assertThat(onCommandLine("--bind", "data=" + data, "-e", "data"))
        .isEqualTo("lambdajs: " + data + ": " + fault);
    assertBothSay(
        "JSON.parse('{a: 1}')",
        fault
            + " in rule.js at line 1, column 6;"
            + " correct the JSON text, or catch the error if the text comes from outside");
    assertThat(inJava("rule.js", "JSON.parse({})")).endsWith("an object that is parsed already?");
  }
}
