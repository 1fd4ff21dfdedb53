package org.lambdajs.engine.syntax.lexer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.NamePool;

/** The names met in one text, so that a repeated one is neither allocated nor pooled again. */
final class NameTable {
  private static final int INITIAL_CAPACITY = 64;

  /** A name that collides more often is left out, which keeps a text of crafted names linear. */
  private static final int MAX_PROBES = 16;

  /** A name, and the token that it is as a word. */
  static final class Entry {
    final String spelling;
    final Token token;
    private final char[] chars;
    private final int hash;
    private @Nullable String pooled;

    private Entry(char[] chars, int hash) {
      this.spelling = new String(chars);
      this.token = Token.ofWord(spelling);
      this.chars = chars;
      this.hash = hash;
    }

    /** Pooling is the dearest part of reading a word, and most words in types never need it. */
    String name() {
      String name = pooled;
      if (name == null) {
        name = NamePool.intern(spelling);
        pooled = name;
      }
      return name;
    }

    private boolean spells(char[] text, int start, int end) {
      if (chars.length != end - start) {
        return false;
      }
      for (int i = 0; i < chars.length; i++) {
        if (chars[i] != text[start + i]) {
          return false;
        }
      }
      return true;
    }
  }

  private @Nullable Entry[] entries = new Entry[INITIAL_CAPACITY];
  private int size;

  Entry lookUp(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    hash ^= hash >>> 16;
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      Entry entry = entries[(hash + probe) & (entries.length - 1)];
      if (entry == null) {
        break;
      }
      if (entry.hash == hash && entry.spells(text, start, end)) {
        return entry;
      }
    }
    if (size * 2 >= entries.length) {
      grow();
    }
    Entry added = new Entry(Arrays.copyOfRange(text, start, end), hash);
    add(added);
    return added;
  }

  private void add(Entry entry) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int index = (entry.hash + probe) & (entries.length - 1);
      if (entries[index] == null) {
        entries[index] = entry;
        size++;
        return;
      }
    }
  }

  private void grow() {
    @Nullable Entry[] old = entries;
    entries = new Entry[old.length * 4];
    size = 0;
    for (Entry entry : old) {
      if (entry != null) {
        add(entry);
      }
    }
  }
}
