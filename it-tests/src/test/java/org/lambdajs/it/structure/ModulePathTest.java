package org.lambdajs.it.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.Test;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.engine.Engine;
import org.lambdajs.interop.Bridge;

class ModulePathTest {
  private static ScriptEngine engineAmong(String... rootModules) throws Exception {
    List<Path> path = new ArrayList<>();
    for (Class<?> type :
        List.of(
            LambdaJsEngineFactory.class,
            Bridge.class,
            Engine.class,
            net.bytebuddy.ByteBuddy.class,
            com.ibm.icu.lang.UCharacter.class)) {
      path.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    assumeTrue(new HashSet<>(path).size() == path.size(), "the modules were not built apart");
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(
                ModuleFinder.of(path.toArray(Path[]::new)), ModuleFinder.of(), Set.of(rootModules));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("org.lambdajs");
    return new ScriptEngineManager(loader).getEngineByName("lambdajs");
  }

  @Test
  void intlWorksWhenItsModuleIsResolvedAndOtherwiseAsksForIt() throws Exception {
    String script = "try { 'ω'.toUpperCase() + 0.5.toLocaleString('de') } catch (e) { e.message }";

    assertThat(engineAmong("org.lambdajs", "com.ibm.icu").eval(script)).isEqualTo("Ω0,5");
    assertThat(engineAmong("org.lambdajs").eval(script))
        .isEqualTo(
            "toLocaleString needs ICU4J; add the dependency com.ibm.icu:icu4j,"
                + " and require the module com.ibm.icu");
  }

  @Test
  void theProviderIsFoundAndRunsOnTheModulePath() throws Exception {
    ScriptEngine engine = engineAmong("org.lambdajs", "com.ibm.icu");
    engine.put("list", List.of(1, 2));
    Object result =
        engine.eval(
            """
            const Task = Java.extend(Java.type('java.lang.Runnable'));
            let sum = 0;
            new Task(() => { for (let i = 0; i < 100000; i++) sum += list.get(1) }).run();
            const descending = Java.to((a, b) => b - a, 'java.util.Comparator');
            [sum, /\\p{Script=Greek}/u.test('λ'), descending.reversed().compare(1, 2)].join()
            """);

    ModuleDescriptor descriptor = engine.getClass().getModule().getDescriptor();
    assertThat(result).isEqualTo("200000,true,-1");
    assertThat(descriptor.exports())
        .filteredOn(export -> !export.isQualified())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactly("org.lambdajs");
  }

  @Test
  void theLimitOnLiveMemorySeesIntoEveryModule() throws Exception {
    ScriptEngine engine = engineAmong("org.lambdajs");
    engine.put("lambdajs.maxHeap", "2MB");

    assertThatThrownBy(
            () ->
                engine.eval(
                    "const all = new (Java.type('java.util.ArrayList'))(); for (let i = 0; i < 1e6; i++) all.add({ i })"))
        .hasMessageContaining("lambdajs.maxHeap");
  }
}
