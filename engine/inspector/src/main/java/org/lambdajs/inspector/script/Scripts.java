package org.lambdajs.inspector.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** The scripts that the engines have compiled, for as long as something can still run them. */
public final class Scripts {
  /** What a source keeps alive. */
  private record Compiled(FunctionCode topLevel, Map<String, Script> byName) {}

  private static final int MIN_PURGE_SIZE = 64;

  private final Map<String, WeakReference<Script>> byIdentity = new LinkedHashMap<>();
  private int lastId;
  private int purgeSize = MIN_PURGE_SIZE;
  private @Nullable Consumer<Script> listener;

  public static void noteCompiled(FunctionCode topLevel) {
    topLevel.source().debugRecord = new Compiled(topLevel, new ConcurrentHashMap<>(2));
  }

  /** The top level of a source that was compiled for a debugger. */
  public static FunctionCode topLevelOf(Source source) {
    return ((Compiled) requireNonNull(source.debugRecord)).topLevel;
  }

  /** Null if the function was not compiled for its engine's debugger. */
  public @Nullable Script of(FunctionInstance function) {
    Source source = function.info.source();
    Realm realm = function.script.realm();
    return source.debugHook == null || source.debugHook != realm.agent.services.watchingDebugger()
        ? null
        : register(source, nameOf(function), () -> realm);
  }

  /** For a thread that is not in the function's realm: null unless it is registered already. */
  public static @Nullable Script known(FunctionInstance function) {
    return function.info.source().debugRecord instanceof Compiled compiled
        ? compiled.byName.get(nameOf(function))
        : null;
  }

  private static String nameOf(FunctionInstance function) {
    return function.info.source().isDynamic() ? "" : function.script.fileName();
  }

  /** The realm's module loader finds the file and the map of a script that is new. */
  public Script register(Source source, String name, Supplier<Realm> realm) {
    Compiled compiled = (Compiled) requireNonNull(source.debugRecord);
    Script script = compiled.byName.get(name);
    if (script == null) {
      Headroom.require();
      String hash = hashOf(source.text());
      script = intern(new Script(nextId(), name, hash, compiled.topLevel, realm.get()));
      compiled.byName.put(name, script);
    }
    return script;
  }

  private synchronized String nextId() {
    return Integer.toString(++lastId);
  }

  /** The listener hears of a script before any thread can run it under that name. */
  private synchronized Script intern(Script fresh) {
    String identity =
        fresh.hash + hashOf(fresh.sourceMapUrl) + fresh.code.kind() + fresh.url + " " + fresh.name;
    WeakReference<Script> earlier = byIdentity.get(identity);
    Script known = earlier == null ? null : earlier.get();
    if (known != null) {
      return known;
    }
    if (byIdentity.size() >= purgeSize) {
      byIdentity.values().removeIf(reference -> reference.get() == null);
      purgeSize = Math.max(MIN_PURGE_SIZE, 2 * byIdentity.size());
    }
    byIdentity.put(identity, new WeakReference<>(fresh));
    if (listener != null) {
      listener.accept(fresh);
    }
    return fresh;
  }

  /** Shows all that there are to one consumer, and each later one to the other. */
  public synchronized void follow(Consumer<Script> existing, Consumer<Script> later) {
    for (WeakReference<Script> reference : byIdentity.values()) {
      Script script = reference.get();
      if (script != null) {
        existing.accept(script);
      }
    }
    listener = later;
  }

  public synchronized void unfollow() {
    listener = null;
  }

  private static String hashOf(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
