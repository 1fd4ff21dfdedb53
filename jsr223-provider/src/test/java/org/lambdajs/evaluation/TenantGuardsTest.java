package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EventObject;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.ModuleLoader;
import org.lambdajs.contract.EveryTier;

class TenantGuardsTest extends EveryTier {
  /** Has a member that the tests hide. */
  public record User(String name, String password) {}

  private ScriptEngine hidingPasswords() {
    ScriptEngine strict =
        newEngine(builder().expose(member -> !member.getName().equals("password")));
    strict.put("user", new User("ada", "SECRET"));
    strict.put("event", new EventObject(strict.get("user")));
    return strict;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Java.type('java.util.Set').of(user, user)",
        "Java.type('java.util.Map').of(user, 1, user, 2)",
        "event.toString()",
        "user.hashCode()",
        "Java.type('java.util.Optional').of(user).hashCode()"
      })
  void theJdkGivesNoHiddenMemberAway(String attempt) throws ScriptException {
    Object seen =
        hidingPasswords()
            .eval("try { " + attempt + " } catch (e) { [e.stack, e.getMessage?.()].join() }");

    assertThat(seen).asString().contains("lambdajs.expose").doesNotContain("SECRET");
  }

  @Test
  void anEngineWithoutTheGuardsOfAScopeIsRefused() {
    assertThatThrownBy(() -> engine.eval("1", hidingPasswords().createBindings()))
        .hasMessageContaining("lambdajs.expose");
    assertThatThrownBy(
            () -> engine.eval("1", newEngine(builder().allowEval(false)).createBindings()))
        .hasMessageContaining("lambdajs.allowEval");
  }

  @Test
  void aCheckpointLeavesItsTenantBehind() throws ScriptException {
    Bindings prepared = engine.createBindings();
    prepared.putAll(Map.of("lambdajs.tenant", "acme", "kept", 1));

    assertThat(Checkpoint.of(prepared).newBindings().keySet()).containsExactly("kept");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
  void aLinkLeadsToNoOtherTenantsFile(@TempDir Path root) throws IOException {
    Path own = Files.createDirectory(root.resolve("acme"));
    Files.writeString(own.resolve("rule.js"), "module.exports = 'own'");
    Files.createSymbolicLink(
        own.resolve("link.js"),
        Files.writeString(root.resolve("other.js"), "module.exports = 'other'"));
    ModuleLoader files =
        ModuleLoader.directory(root).guardedBy((path, tenant) -> path.startsWith(tenant + "/"));
    engine = newEngine(builder().commonJs(true).modules(files).tenant("acme"));

    assertThat(eval("require('./acme/rule.js')")).isEqualTo("own");
    assertThat(eval("try { require('./acme/link.js') } catch (e) { e.code }"))
        .isEqualTo("MODULE_NOT_FOUND");
  }
}
