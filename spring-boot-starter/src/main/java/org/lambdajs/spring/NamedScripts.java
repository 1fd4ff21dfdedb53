package org.lambdajs.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.ScriptArray;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.Values;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The service. It compiles every script as it is made. */
final class NamedScripts implements ScriptService {
  private final Map<String, NamedScript> scripts = new ConcurrentHashMap<>();
  private final ScriptFiles files;
  private final Surroundings surroundings;
  private final Meter meter;
  private final boolean reloads;
  private final ScriptEngine converter;

  NamedScripts(
      Engines engines, ScriptFiles files, Surroundings surroundings, Meter meter, boolean reloads) {
    this.files = files;
    this.surroundings = surroundings;
    this.meter = meter;
    this.reloads = reloads;
    this.converter = engines.create("engine");
    files.find().forEach((name, file) -> scripts.put(name, load(name, file)));
  }

  private NamedScript load(String name, Resource file) {
    try {
      return new NamedScript(name, file, surroundings);
    } catch (IOException e) {
      throw new UncheckedIOException(file + " can't be read", e);
    } catch (ScriptException e) {
      throw unchecked(e);
    }
  }

  private NamedScript find(String name) {
    NamedScript script = scripts.get(name);
    if (script != null) {
      if (reloads) {
        script.reload();
      }
      return script;
    }
    Resource added = reloads ? files.find().get(name) : null;
    if (added == null) {
      throw new IllegalArgumentException(
          "There is no script '" + name + "'; there are " + new TreeSet<>(scripts.keySet()));
    }
    return scripts.computeIfAbsent(name, unused -> load(name, added));
  }

  @Override
  public <T> @Nullable T run(
      String name, Map<String, ? extends @Nullable Object> variables, Class<T> type) {
    NamedScript script = find(name);
    long start = System.nanoTime();
    boolean failed = true;
    try {
      T result = convert(script.run(variables), type);
      failed = false;
      return result;
    } catch (ScriptException e) {
      throw unchecked(e);
    } finally {
      meter.record(name, System.nanoTime() - start, failed);
    }
  }

  @SuppressWarnings("unchecked") // A primitive's class stands for its wrapper.
  private <T> @Nullable T convert(@Nullable Object value, Class<T> type) throws ScriptException {
    if (type == void.class || type == Void.class) {
      return null;
    }
    // An error or a date is a map to Java, but not one of its content.
    if (ClassUtils.isAssignableValue(type, value)
        && !(type == Map.class && value instanceof ScriptObject)) {
      return (T) value;
    }
    if (value instanceof ScriptObject object) {
      return object.as(type);
    }
    if (value instanceof ScriptArray array) {
      return array.as(type);
    }
    if (value instanceof ScriptFunction function) {
      return function.as(type);
    }
    // Only a view converts by the engine's rules, so a plain value goes through an array.
    Bindings scope = converter.createBindings();
    scope.put("value", Values.live(value));
    ScriptArray holder = (ScriptArray) converter.eval("[value]", scope);
    return (T) Array.get(holder.as(type.arrayType()), 0);
  }

  @Override
  public <T> T implement(String name, Class<T> type) {
    try {
      find(name).require(type);
    } catch (ScriptException e) {
      throw unchecked(e);
    }
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() != Object.class) {
            return call(name, type, method, arguments);
          }
          return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> type.getName() + " in " + find(name).fileName;
          };
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private @Nullable Object call(String name, Class<?> type, Method method, Object[] arguments)
      throws Throwable {
    NamedScript script = find(name);
    long start = System.nanoTime();
    boolean failed = true;
    try {
      ReflectionUtils.makeAccessible(method);
      Object result = method.invoke(script.instantiate(type), arguments);
      failed = false;
      return result;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    } catch (ScriptException e) {
      throw unchecked(e);
    } finally {
      meter.record(name, System.nanoTime() - start, failed);
    }
  }

  private static RuntimeException unchecked(ScriptException failure) {
    return new UncheckedScriptException((EvaluationException) failure);
  }
}
