package org.lambdajs.inspector.value;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.inspector.wire.Refusal;

/** The values that a client refers to by id, which stay alive until it releases them. */
public final class ObjectTable {
  /** The group of what a script logged. Clients never release it, so only the latest are kept. */
  public static final String CONSOLE = "console";

  private static final int MAX_LOGGED = 10_000;

  /** A value, and the realm in which alone it may be touched. */
  public record Entry(Realm realm, Object value, String group) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, Set<String>> groups = new HashMap<>();
  private long lastId;

  synchronized String add(Entry entry) {
    String id = Long.toString(++lastId);
    Set<String> group = groups.computeIfAbsent(entry.group, name -> new LinkedHashSet<>());
    group.add(id);
    entries.put(id, entry);
    if (entry.group.equals(CONSOLE) && group.size() > MAX_LOGGED) {
      release(group.iterator().next());
    }
    return id;
  }

  public synchronized Entry require(String id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new Refusal("Could not find object with given id");
    }
    return entry;
  }

  public synchronized void release(String id) {
    Entry entry = entries.remove(id);
    if (entry != null) {
      requireNonNull(groups.get(entry.group)).remove(id);
    }
  }

  public synchronized void releaseGroup(String name) {
    Set<String> group = groups.remove(name);
    if (group != null) {
      group.forEach(entries::remove);
    }
  }
}
