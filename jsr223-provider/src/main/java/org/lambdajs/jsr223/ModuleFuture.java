package org.lambdajs.jsr223;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptObject;
import org.lambdajs.SymbolKey;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.view.ScriptFuture;

/**
 * What a module gives that still waits at its top level: its namespace, which is also the future of
 * that namespace once the module has finished.
 */
final class ModuleFuture extends ScriptFuture implements ScriptObject {
  final ScriptObject namespace;

  ModuleFuture(ScriptObject namespace) {
    this.namespace = namespace;
  }

  @Override
  public Handle handle() {
    return ((ScriptValue) namespace).handle();
  }

  @Override
  public void noteReceived() {
    // The module's own promise has a handler already.
  }

  @Override
  public int size() {
    return namespace.size();
  }

  @Override
  public boolean isEmpty() {
    return namespace.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return namespace.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return namespace.containsValue(value);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return namespace.get(key);
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    return namespace.put(key, value);
  }

  @Override
  public @Nullable Object put(SymbolKey key, @Nullable Object value) {
    return namespace.put(key, value);
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return namespace.remove(key);
  }

  @Override
  public void putAll(Map<? extends String, ?> entries) {
    namespace.putAll(entries);
  }

  @Override
  public void clear() {
    namespace.clear();
  }

  @Override
  public Set<String> keySet() {
    return namespace.keySet();
  }

  @Override
  public Collection<@Nullable Object> values() {
    return namespace.values();
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return namespace.entrySet();
  }

  @Override
  public @Nullable Object invoke(String method, @Nullable Object... arguments) {
    return namespace.invoke(method, arguments);
  }

  @Override
  public <T> T as(Class<T> type) {
    return namespace.as(type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return namespace.equals(other);
  }

  @Override
  public int hashCode() {
    return namespace.hashCode();
  }

  @Override
  public String toString() {
    return namespace.toString();
  }
}
