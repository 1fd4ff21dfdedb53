package org.lambdajs.it.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;

/** A host on the module path hands over objects of a package that it does not export. */
class UnexportedClassTest {
  private static final String MODEL =
      """
      package shop.model;

      public class Model implements java.util.function.IntSupplier {
        public int stock = 1;
        public int getPrice() { return 2; }
        public int getAsInt() { return 3; }
        public record Line(int quantity) {}
      }
      """;

  private static final String API =
      """
      package shop;

      public class Shop {
        public Object model = new shop.model.Model();
        public Object line = new shop.model.Model.Line(4);
      }
      """;

  private static Object shop;

  @BeforeAll
  static void defineModule(@TempDir Path folder) throws Exception {
    Path classes = folder.resolve("classes");
    String[] arguments = {
      "-proc:none",
      "-d",
      classes.toString(),
      Files.writeString(folder.resolve("module-info.java"), "module shop { exports shop; }")
          .toString(),
      Files.writeString(folder.resolve("Model.java"), MODEL).toString(),
      Files.writeString(folder.resolve("Shop.java"), API).toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("shop");
    shop = loader.loadClass("shop.Shop").getConstructor().newInstance();
  }

  private static Object eval(Compilation tier, String script) throws ScriptException {
    ScriptEngine engine = LambdaJsEngineFactory.builder().compile(tier).build().getScriptEngine();
    engine.put("shop", shop);
    return engine.eval(script);
  }

  @ParameterizedTest
  @CsvSource({
    "shop.line.quantity, Line.quantity",
    "shop.model.stock, Model.stock",
    "shop.model.price, Model.price",
    "shop.model.getPrice(), Model.getPrice"
  })
  void aHiddenMemberSaysWhatToExport(String script, String member) {
    for (Compilation tier : Compilation.values()) {
      assertThatThrownBy(() -> eval(tier, script))
          .hasMessageContaining(
              member + " is not open to scripts; add 'exports shop.model;' to the module shop");
    }
  }

  @Test
  void anExportedInterfaceStillWorksAndAnUnknownNameIsUndefined() throws ScriptException {
    assertThat(
            eval(
                Compilation.TIERED,
                "`${shop.model.getAsInt()} ${shop.model.asInt} ${shop.line.colour}`"))
        .isEqualTo("3 3 undefined");
  }
}
