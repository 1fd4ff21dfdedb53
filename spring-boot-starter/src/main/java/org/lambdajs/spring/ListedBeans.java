package org.lambdajs.spring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Values;
import org.springframework.beans.factory.BeanFactory;

/** A scope of the listed beans. Each is fetched when it is used, so it may itself use scripts. */
final class ListedBeans extends SimpleBindings {
  private final BeanFactory beans;

  ListedBeans(BeanFactory beans, List<String> names) {
    super(checked(beans, names));
    this.beans = beans;
  }

  private static Map<String, Object> checked(BeanFactory beans, List<String> names) {
    Map<String, Object> listed = new HashMap<>();
    for (String name : names) {
      if (!beans.containsBean(name)) {
        throw new IllegalArgumentException(
            "lambdajs.scripts.beans lists '" + name + "', but no bean has that name");
      }
      listed.put(name, name);
    }
    return Map.copyOf(listed);
  }

  @Override
  public @Nullable Object get(Object name) {
    return containsKey(name) ? Values.service(beans.getBean((String) name)) : null;
  }
}
