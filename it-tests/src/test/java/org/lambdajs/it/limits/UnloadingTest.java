package org.lambdajs.it.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import jdk.jfr.Recording;
import org.junit.jupiter.api.Test;

class UnloadingTest {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  @Test
  void anApplicationThatHasTheEngineInItsOwnLoaderIsCollected() throws Exception {
    List<URL> all = libraries();
    all.add(ownClasses());
    assertCollected(deploy(all, PLATFORM));
  }

  @Test
  void anApplicationIsCollectedWhileTheEngineStaysInAParent() throws Exception {
    try (URLClassLoader shared = new URLClassLoader(libraries().toArray(URL[]::new), PLATFORM)) {
      assertCollected(deploy(List.of(ownClasses()), shared));
    }
  }

  @Test
  void anEngineIsCollectedWhileTheFlightRecorderRuns() throws Exception {
    List<URL> all = libraries();
    all.add(ownClasses());
    try (Recording recording = new Recording()) {
      recording.enable("org.lambdajs.Evaluation").withoutThreshold();
      recording.start();
      assertCollected(deploy(all, PLATFORM));
    }
  }

  private static URL ownClasses() {
    return WebApplication.class.getProtectionDomain().getCodeSource().getLocation();
  }

  private static List<URL> libraries() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      URL url = new File(entry).toURI().toURL();
      if (!entry.isEmpty() && !entry.contains("nashorn") && !url.sameFile(ownClasses())) {
        urls.add(url);
      }
    }
    return urls;
  }

  /** On a thread that outlives the application, as a container's do. */
  private static WeakReference<?> deploy(List<URL> classPath, ClassLoader parent) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), parent)) {
      thread.setContextClassLoader(loader);
      Class<?> application = loader.loadClass(WebApplication.class.getName());
      assertThat(application.getClassLoader()).isSameAs(loader);
      assertThat(
              application
                  .getMethod("serve", String.class)
                  .invoke(null, Samples.read("features.js")))
          .isEqualTo(5_001);
      return new WeakReference<>(loader);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** The JVM's own compilers hold a loader while they work on one of its methods. */
  private static void assertCollected(WeakReference<?> loader) throws InterruptedException {
    for (int i = 0; i < 100 && !loader.refersTo(null); i++) {
      Thread.sleep(i == 0 ? 0 : 200);
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }
}
