package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import org.junit.jupiter.api.Test;

class ClassLoaderTest extends EveryTier {
  /** The test loads this again, as a web application's class. */
  public static final class Plugin implements IntUnaryOperator {
    @Override
    public int applyAsInt(int number) {
      return number + 1;
    }
  }

  private static final class PluginLoader extends ClassLoader {
    PluginLoader(ClassLoader parent) {
      super(parent);
    }

    Object newPlugin() throws Exception {
      String name = Plugin.class.getName();
      try (InputStream in =
          Plugin.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length).getConstructor().newInstance();
      }
    }
  }

  @Test
  void aLoaderBelowTheEnginesIsCollectedWithItsBindings() throws Exception {
    assertCollected(useLoaderBelow(getClass().getClassLoader()));
  }

  @Test
  void anUnrelatedLoaderIsCollectedWithItsBindings() throws Exception {
    assertCollected(useLoaderBelow(ClassLoader.getPlatformClassLoader()));
  }

  private WeakReference<?> useLoaderBelow(ClassLoader parent) throws Exception {
    PluginLoader loader = new PluginLoader(parent);
    Bindings bindings = engine.createBindings();
    bindings.put("plugin", loader.newPlugin());
    bindings.put("list", new ArrayList<>());

    assertThat(
            engine.eval(
                "let n = 0; while (n < 5000) { n = plugin.applyAsInt(n); list.remove(plugin) } n",
                bindings))
        .isEqualTo(5000);
    return new WeakReference<>(loader);
  }

  /** HotSpot holds a class while a method of it waits to be compiled, which can take a while. */
  private static void assertCollected(WeakReference<?> loader) throws InterruptedException {
    for (int i = 0; i < 300 && !loader.refersTo(null); i++) {
      System.gc();
      Thread.sleep(i);
    }
    assertThat(loader.get()).isNull();
  }
}
