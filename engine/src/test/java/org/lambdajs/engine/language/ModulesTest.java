package org.lambdajs.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.engine.runtime.module.ModuleRecord;

class ModulesTest {
  /** Serves modules from a map, and records what they print. */
  private static final class Library implements Host, ModuleLoader {
    final List<String> output = new ArrayList<>();
    final Realm realm;
    private final Map<String, String> texts;

    Library(CompileMode mode, Map<String, String> texts) {
      this.realm = new Engine(mode, null).newRealm(this);
      this.texts = texts;
    }

    ModuleRecord link(String text) {
      return Engine.link(realm, Engine.compileModule(text), "main");
    }

    @Override
    public ModuleLoader moduleLoader() {
      return this;
    }

    @Override
    public String resolve(String specifier, String referrer) {
      return specifier;
    }

    @Override
    public String read(String name) throws IOException {
      if (!texts.containsKey(name)) {
        throw new IOException("there is no such module");
      }
      return texts.get(name);
    }

    @Override
    public void printLine(String line, boolean isError) {
      output.add(line);
    }

    @Override
    public void reportUnhandledRejection(Realm where, Object reason) {
      output.add("unhandled: " + ThrownValue.of(where, reason).getMessage());
    }
  }

  private static void assertPrints(String main, Map<String, String> modules, String... lines) {
    for (CompileMode mode : CompileMode.values()) {
      Library library = new Library(mode, modules);
      library.link(main).evaluate();
      library.realm.agent.runJobs();
      assertThat(library.output).as("compile=%s", mode).containsExactly(lines);
    }
  }

  @Test
  void anImportFollowsTheExportedVariable() {
    assertPrints(
        "import { n, up } from 'counter'; import * as all from 'counter'; up(); print(n, all.n)",
        Map.of("counter", "export let n = 0; export function up() { n++; }"),
        "1 1");
  }

  @Test
  void inACycleFunctionsExistBeforeTheirModuleRuns() {
    assertPrints(
        "import 'other'; export function early() { return 'hoisted'; } export const late = 1;",
        Map.of(
            "other",
            "import { early, late } from 'main'; print(early());"
                + "try { late } catch (e) { print(e.name) }"),
        "hoisted",
        "ReferenceError");
  }

  @Test
  void aNamespaceListsItsNamesInOrderWithoutTheAmbiguousOnes() {
    assertPrints(
        "import * as all from 'both'; print(Object.keys(all).join())",
        Map.of(
            "both", "export * from 'a'; export * from 'b'; export default 0;",
            "a", "export const z = 1, same = 1;",
            "b", "export const c = 1, same = 1;"),
        "c,default,z");
  }

  @Test
  void anAwaitingModuleHoldsUpItsImportersButNotItsSiblings() {
    assertPrints(
        "import 'slow'; import 'quick'; print('main')",
        Map.of("slow", "await 0; print('slow')", "quick", "print('quick')"),
        "quick",
        "slow",
        "main");
  }

  @Test
  void aFailedModuleGivesTheSameErrorAgainWithoutRunningAgain() {
    assertPrints(
        "const fail = () => import('bad').catch(e => e); print(await fail() === await fail())",
        Map.of("bad", "print('ran'); throw new Error()"),
        "ran",
        "true");
  }

  @Test
  void jsonIsImportedAsTheDefaultExport() {
    assertPrints(
        "import rates from 'rates' with { type: 'json' }; print(rates.vat, import.meta.url)",
        Map.of("rates", "{\"vat\": 19}"),
        "19 main");
  }

  @Test
  void linkingNamesWhatIsMissing() {
    Library library = new Library(CompileMode.NEVER, Map.of("a", "export {}", "broken", "\n let;"));
    assertThatThrownBy(() -> library.link("import { x } from 'a'"))
        .hasMessage("SyntaxError: a has no export named 'x', which main imports");
    assertThatThrownBy(() -> library.link("import 'b'"))
        .hasMessage("TypeError: Cannot import 'b' from main: there is no such module");
    assertThatThrownBy(() -> library.link("import 'broken'")).hasMessageContaining("(broken:2:");
  }

  @Test
  void thereIsNoLoaderByDefault() {
    assertThatScript("import('fs').catch(e => print(e.message))")
        .prints(
            "Cannot import 'fs' from test.js: the host has set no module loader (name a directory with lambdajs.modules)");
  }
}
