package org.lambdajs.engine.regexp.charset;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lambdajs.engine.icu.Icu;

/** The members of Unicode properties, read from ICU on first use. */
public final class UnicodeProperties {
  /** A script has a short name, a long name, and at most one further alias. */
  private static final int SCRIPT_SPELLINGS = 3;

  /** Bounded by the number of valid names. */
  private static final Map<String, ClassContents> LOADED = new ConcurrentHashMap<>();

  private UnicodeProperties() {}

  /** Takes {@code property} or {@code property=value}, already known to be valid. */
  public static ClassContents lookUp(String query) {
    ClassContents contents = LOADED.get(query);
    if (contents == null) {
      contents = load(query);
      LOADED.put(query, contents);
    }
    return contents;
  }

  public static boolean isScript(String name) {
    if (!Icu.isPresent()) {
      // Using the pattern fails, but a script that only contains it can run.
      return true;
    }
    // ICU also names the ISO 15924 scripts that Unicode has not encoded; those are empty.
    return isExactScriptName(name) && !lookUp("sc=" + name).characters().isEmpty();
  }

  private static boolean isExactScriptName(String name) {
    try {
      int script = UCharacter.getPropertyValueEnum(UProperty.SCRIPT, name);
      for (int spelling = 0; spelling < SCRIPT_SPELLINGS; spelling++) {
        if (name.equals(UCharacter.getPropertyValueName(UProperty.SCRIPT, script, spelling))) {
          return true;
        }
      }
      return false;
    } catch (IllegalArgumentException noSuchScriptOrSpelling) {
      return false;
    }
  }

  private static ClassContents load(String query) {
    int equals = query.indexOf('=');
    UnicodeSet members =
        equals < 0
            ? new UnicodeSet().applyPropertyAlias(query, "")
            : new UnicodeSet()
                .applyPropertyAlias(query.substring(0, equals), query.substring(equals + 1));
    CodePointSet.Builder characters = new CodePointSet.Builder();
    for (int range = 0; range < members.getRangeCount(); range++) {
      characters.add(members.getRangeStart(range), members.getRangeEnd(range));
    }
    return new ClassContents(
        characters.build(), Set.copyOf(members.strings()), members.hasStrings());
  }
}
