package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.node.Engines.resultOf;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.ModuleLoader;

/** No module gives a script a file, a socket, an environment variable or a process. */
class SandboxTest {
  private static final String SECRET = "the-secret-text";

  /** Calls every function of the modules, and gives the distinct outcomes. */
  private static final String CALL_ALL =
      """
      const outcomes = new Map();
      for (const name of names) {
        for (const [key, member] of Object.entries(require(name))) {
          if (typeof member !== 'function') continue;
          const outcome = await new Promise(async settle => {
            try {
              const callback = /Sync$|Stream$/.test(key) || name.includes('promises') ? [] : [(e, v) => settle(e?.code ?? v ?? e)];
              const result = await member(...args, ...callback);
              if (result?.on) result.on('error', e => settle(e.code)).on('data', settle);
              else if (result !== undefined) settle(result);
            } catch (e) {
              settle(e.code ?? e.name);
            }
          });
          if (outcome !== 'ERR_ACCESS_DENIED') outcomes.set(`${name}.${key}`, String(outcome));
        }
      }
      """;

  @TempDir Path folder;
  private Path root;
  private Path secret;
  private ScriptEngine engine;

  @BeforeEach
  void makeFiles() throws IOException {
    secret = Files.writeString(folder.resolve("secret.txt"), SECRET);
    root = Files.createDirectories(folder.resolve("root/views")).getParent();
    Files.writeString(root.resolve("views/page.txt"), "page");
    engine = Engines.builder().modules(ModuleLoader.directory(root)).build().getScriptEngine();
  }

  private String callAll(String names, String arguments, String report) throws ScriptException {
    String start = "const names = '" + names + "'.split(/\\s+/), args = [" + arguments + "];";
    return (String) resultOf(engine, start + CALL_ALL + "return " + report + ".join(' ')");
  }

  @Test
  void fsReadsTheLoadersFiles() throws ScriptException {
    String body =
        """
        const fs = require('fs'), { text } = require('stream/consumers');
        return [fs.readFileSync('views/page.txt', 'utf8'), await fs.promises.readFile(new URL('file:///views/page.txt')),
          await text(fs.createReadStream('/views/page.txt', { start: 1 })), fs.statSync('views').isDirectory(),
          fs.statSync('views/page.txt').size, fs.existsSync('none')].join()
        """;

    assertThat(resultOf(engine, body)).isEqualTo("page,page,age,true,4,false");
  }

  @Test
  void fsGivesNoOtherFile() throws ScriptException {
    engine.put("real", secret.toString());
    engine.put("url", secret.toUri().toString());

    for (String path :
        new String[] {"real", "new URL(url)", "'../secret.txt'", "'views/../../secret.txt'"}) {
      assertThat(callAll("fs fs/promises", path, "[...new Set(outcomes.values())]").split(" "))
          .contains("false")
          .isSubsetOf("false", "ENOENT", "EACCES", "TypeError");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void fsFollowsNoLinkOutOfTheRoot() throws Exception {
    Files.createSymbolicLink(root.resolve("up"), folder);

    assertThat(
            callAll("fs fs/promises", "'up/secret.txt'", "[...new Set(outcomes.values())]")
                .split(" "))
        .contains("ENOENT")
        .isSubsetOf("false", "ENOENT", "TypeError");
    assertThat(callAll("fs fs/promises", "'up/secret.txt'", "[...outcomes]"))
        .isEqualTo(callAll("fs fs/promises", "'up/missing.txt'", "[...outcomes]"));
  }

  @Test
  void fsChangesNothing() throws Exception {
    callAll("fs fs/promises", "'views/page.txt', 'utf8'", "[]");

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .containsOnly(secret, root.resolve("views/page.txt"));
    }
    assertThat(root.resolve("views/page.txt")).hasContent("page");
  }

  @Test
  void nothingOpensASocketOrStartsAProcess() throws Exception {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      engine.put("port", server.socket().getLocalPort());
      String closed =
          "child_process cluster dgram dns dns/promises domain http http2 https inspector net readline"
              + " repl tls trace_events tty v8 vm wasi worker_threads";

      assertThat(callAll(closed, "{ host: 'localhost', port }", "[...outcomes.keys()]").split(" "))
          .as("the functions that are not refused")
          .containsOnly(
              "net.isIP",
              "net.isIPv4",
              "net.isIPv6",
              "tty.isatty",
              "worker_threads.MessageChannel",
              "worker_threads.MessagePort",
              "worker_threads.receiveMessageOnPort");
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void processAndOsTellNothingOfTheMachine() throws ScriptException {
    String script =
        """
        const os = require('os');
        JSON.stringify([process.env, process.cwd(), process.pid, process.argv, process.execPath, os.hostname(),
          os.homedir(), os.cpus(), os.totalmem(), os.uptime(), os.networkInterfaces(), os.release()]).replaceAll('"', '')
        """;

    assertThat(engine.eval(script))
        .isEqualTo("[{NODE_ENV:production},/,1,[node],/node,localhost,/,[],0,0,{},0.0.0]");
    assertThat(
            engine.eval(
                "['exit', 'kill', 'binding', 'dlopen', 'chdir', 'memoryUsage'].every(name => {"
                    + " try { process[name]() } catch (e) { return e.code === 'ERR_ACCESS_DENIED' } })"))
        .isEqualTo(true);
  }

  @Test
  void theLibrarysOwnFilesAreNoModules() throws ScriptException {
    String script =
        "['primitives:files', 'internal/errors', '../node/fs'].map(process.getBuiltinModule).join()";

    assertThat(engine.eval(script)).isEqualTo(",,");
  }

  @Test
  void withoutALoaderThereAreNoFiles() throws ScriptException {
    assertThat(Engines.engine().eval("require('fs').existsSync('pom.xml')")).isEqualTo(false);
  }

  @Test
  void anEmptyPathNamesNoFile() throws ScriptException {
    assertThat(engine.eval("try { require('fs').statSync('') } catch (e) { e.code }"))
        .isEqualTo("ENOENT");
  }

  @Test
  void aFailedRequireDoesNotShowTheRealRoot() throws ScriptException {
    for (String name : new String[] {"./none", "none"}) {
      assertThat((String) engine.eval("try { require('" + name + "') } catch (e) { e.message }"))
          .contains(" in file:/// ")
          .doesNotContain(folder.getFileName().toString());
    }
  }
}
