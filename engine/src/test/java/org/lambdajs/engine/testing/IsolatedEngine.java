package org.lambdajs.engine.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lambdajs.engine.runtime.CompileMode;

/** Loads the engine anew, notes each class that it asks for, and can hide a library from it. */
public final class IsolatedEngine extends ClassLoader {
  public final List<String> requested = new ArrayList<>();

  private final Predicate<String> isHidden;

  /** Runs in the loader. */
  public static final class Runner implements Function<String, String> {
    @Override
    public String apply(String script) {
      return new TestRealm(CompileMode.TIERED).text(script);
    }
  }

  public IsolatedEngine() {
    this(name -> false);
  }

  public IsolatedEngine(Predicate<String> isHidden) {
    super(IsolatedEngine.class.getClassLoader());
    this.isHidden = isHidden;
  }

  /** Gives the text of a script's result, in a new realm each time. */
  @SuppressWarnings("unchecked")
  public Function<String, String> runner() throws ReflectiveOperationException {
    return (Function<String, String>)
        loadClass(Runner.class.getName()).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    requested.add(name);
    if (isHidden.test(name)) {
      throw new ClassNotFoundException(name);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null || !name.startsWith("org.lambdajs.")) {
      return loaded != null ? loaded : super.loadClass(name, resolve);
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
