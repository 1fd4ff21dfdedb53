package org.lambdajs.jsr223.option;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ValueConverter;
import org.lambdajs.interop.HostConverter;

/** The converters that a builder was given, and the classes whose static fields hold more. */
public record Converters(List<HostConverter> given, List<String> classNames) {
  public static final Converters NONE = new Converters(List.of(), List.of());

  public Converters and(List<ValueConverter<?>> more) {
    List<HostConverter> all = new ArrayList<>(given);
    for (ValueConverter<?> converter : more) {
      all.add(checked(converter));
    }
    return new Converters(List.copyOf(all), classNames);
  }

  private static HostConverter checked(@Nullable Object converter) {
    if (converter instanceof HostConverter own) {
      return own;
    }
    throw new IllegalArgumentException(
        Option.CONVERTERS.key()
            + " takes what the methods of ValueConverter give, not "
            + converter);
  }

  /** All of them. Of two for one class, the later counts. */
  List<HostConverter> load(ClassLoader loader) {
    List<HostConverter> all = new ArrayList<>();
    for (String name : classNames) {
      int before = all.size();
      try {
        for (Field field : Class.forName(name, true, loader).getFields()) {
          if (field.getType() == ValueConverter.class && Modifier.isStatic(field.getModifiers())) {
            all.add(checked(field.get(null)));
          }
        }
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new IllegalArgumentException(
            Option.CONVERTERS.key()
                + " names "
                + name
                + ", which can't be read: "
                + (e.getCause() == null ? e : e.getCause()),
            e);
      }
      if (all.size() == before) {
        throw new IllegalArgumentException(
            Option.CONVERTERS.key()
                + " names "
                + name
                + ", which has no public static ValueConverter");
      }
    }
    all.addAll(given);
    return all;
  }
}
