package org.lambdajs.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the line editor. The self-contained jar holds JLine as nested jars, which a host's loader
 * never sees. Relocating it instead would cut its classes off from their native methods.
 */
final class EditorLoader extends ClassLoader {
  private static final String EDITOR_PACKAGE = "org.lambdajs.cli.editor.";
  private static final List<String> JARS = List.of("native", "terminal", "terminal-jni", "reader");

  private final Map<String, byte[]> files;

  private EditorLoader(ClassLoader parent, Map<String, byte[]> files) {
    super("lambdajs-editor", parent);
    this.files = files;
  }

  static Prompt open(Prompt.Client client) throws IOException {
    try {
      ClassLoader loader = over(EditorLoader.class.getClassLoader());
      return (Prompt)
          Class.forName(EDITOR_PACKAGE + "LineEditor", true, loader)
              .getMethod("open", Prompt.Client.class)
              .invoke(null, client);
    } catch (InvocationTargetException e) {
      throw new IOException("lines can't be edited on this terminal: " + e.getCause(), e);
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw new IOException("lines can't be edited without JLine; run lambdajs-all.jar", e);
    }
  }

  /** Without the nested jars, JLine can only come from the loader itself. */
  static ClassLoader over(ClassLoader loader) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (String jar : JARS) {
      try (InputStream in = loader.getResourceAsStream("META-INF/lambdajs/jline-" + jar + ".jar")) {
        if (in == null) {
          return loader;
        }
        try (ZipInputStream zip = new ZipInputStream(in)) {
          for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            files.put(entry.getName(), zip.readAllBytes());
          }
        }
      }
    }
    return new EditorLoader(loader, files);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.jline.") && !name.startsWith(EDITOR_PACKAGE)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> known = findLoadedClass(name);
      return known != null ? known : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** A host's own JLine is hidden, its resources too. */
  @Override
  public @Nullable URL getResource(String name) {
    return name.contains("jline") ? findResource(name) : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.contains("jline")) {
      return super.getResources(name);
    }
    URL own = findResource(name);
    return Collections.enumeration(own == null ? List.of() : List.of(own));
  }

  @Override
  protected @Nullable URL findResource(String name) {
    byte[] bytes = files.get(name);
    try {
      return bytes == null ? null : new URL("lambdajs", "", -1, name, new Contents(bytes));
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Gives a URL the bytes of one file. */
  private static final class Contents extends URLStreamHandler {
    private final byte[] bytes;

    Contents(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    protected URLConnection openConnection(URL url) {
      return new URLConnection(url) {
        @Override
        public void connect() {
          connected = true;
        }

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(bytes);
        }
      };
    }
  }
}
