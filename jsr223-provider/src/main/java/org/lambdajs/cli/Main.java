package org.lambdajs.cli;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.syntax.ParseException;

/** Runs script files, and source text given with {@code -e}. */
public final class Main implements Host {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    String mode = System.getProperty("lambdajs.compile", "tiered").toUpperCase(Locale.ROOT);
    Realm realm = new Engine(CompileMode.valueOf(mode), null).newRealm(new Main());
    for (int i = 0; i < arguments.length; i++) {
      boolean inline = arguments[i].equals("-e");
      String name = inline ? "<eval>" : arguments[i];
      String text = inline ? arguments[++i] : Files.readString(Path.of(name));
      try {
        Object result = Engine.run(realm, Engine.compile(text), name);
        realm.agent.runJobs();
        if (inline && result != UNDEFINED) {
          System.out.println(Conversions.toStr(realm, result));
        }
      } catch (ParseException e) {
        int line = new Source(text).line(e.offset());
        System.err.println(name + ":" + line + ": SyntaxError: " + e.getMessage());
        System.exit(1);
      } catch (ThrownValue e) {
        System.err.println(e.getMessage() + e.trace());
        System.exit(1);
      }
    }
  }

  @Override
  public void printLine(String line, boolean isError) {
    (isError ? System.err : System.out).println(line);
  }

  @Override
  public void reportUnhandledRejection(Realm realm, Object reason) {
    System.err.println("Unhandled rejection: " + ThrownValue.of(realm, reason).getMessage());
  }
}
