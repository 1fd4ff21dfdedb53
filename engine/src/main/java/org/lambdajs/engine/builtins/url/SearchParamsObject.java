package org.lambdajs.engine.builtins.url;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code URLSearchParams}. */
public final class SearchParamsObject extends JsObject {
  final List<Pair> pairs = new ArrayList<>();

  /** Whether the URL that it belongs to, if any, has yet to take over a change. */
  boolean changed;

  /** Pairs are ordered by name alone. */
  record Pair(String name, String value) implements Comparable<Pair> {
    /** A null value matches any. */
    boolean matches(String wantedName, @Nullable String wantedValue) {
      return name.equals(wantedName) && (wantedValue == null || value.equals(wantedValue));
    }

    @Override
    public int compareTo(Pair other) {
      return name.compareTo(other.name);
    }
  }

  SearchParamsObject(JsObject prototype) {
    super(prototype);
  }

  /** Replaces all pairs. #concept-urlencoded-parser */
  void parse(Realm realm, String query) {
    List<Pair> parsed = new ArrayList<>();
    for (int start = 0, end; start < query.length(); start = end + 1) {
      end = query.indexOf('&', start);
      end = end < 0 ? query.length() : end;
      realm.agent.chargeAllocation(Footprint.BUILT_IN + Footprint.ofString(end - start));
      String part = query.substring(start, end).replace('+', ' ');
      if (!part.isEmpty()) {
        int equals = UrlParser.endOfPart(part, "=");
        String value = part.substring(Math.min(equals + 1, part.length()));
        parsed.add(
            new Pair(
                PercentEncoding.decode(part.substring(0, equals)), PercentEncoding.decode(value)));
      }
    }
    pairs.clear();
    pairs.addAll(parsed);
    changed = false;
  }

  public String serialize(Realm realm) {
    TextBuilder text = new TextBuilder(realm);
    String separator = "";
    for (Pair pair : pairs) {
      realm.agent.charge(pair.name.length() + (long) pair.value.length());
      text.append(separator).append(encode(pair.name)).append('=').append(encode(pair.value));
      separator = "&";
    }
    return text.toString();
  }

  private static String encode(String text) {
    return PercentEncoding.FORM.encode(text).replace(' ', '+');
  }

  /** The place of the first pair that matches, or -1. */
  int indexOf(Realm realm, String name, @Nullable String value) {
    realm.agent.charge(pairs.size());
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).matches(name, value)) {
        return i;
      }
    }
    return -1;
  }

  void remove(Realm realm, String name, @Nullable String value) {
    realm.agent.charge(pairs.size());
    int kept = 0;
    for (int i = 0; i < pairs.size(); i++) {
      if (!pairs.get(i).matches(name, value)) {
        pairs.set(kept++, pairs.get(i));
      }
    }
    pairs.subList(kept, pairs.size()).clear();
    changed = true;
  }

  @Override
  public Recipe recipe(Capture capture) {
    List<Pair> content = List.copyOf(pairs);
    boolean isAhead = changed;
    return Recipe.of(
        copy -> new SearchParamsObject(copy.anyPrototype()),
        (parameters, copy) -> {
          parameters.pairs.addAll(content);
          parameters.changed = isAhead;
        });
  }
}
