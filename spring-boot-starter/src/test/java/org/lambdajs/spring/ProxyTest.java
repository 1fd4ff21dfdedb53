package org.lambdajs.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.LambdaJsEngineFactory;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;

/** A script uses a proxy as the bean that it stands for, and can't get around it. */
class ProxyTest {
  public interface Payments {
    String pay(int amount);

    String getCurrency();
  }

  public static class Bank implements Payments {
    @Override
    public String pay(int amount) {
      return "paid " + amount;
    }

    @Override
    public String getCurrency() {
      return "EUR";
    }
  }

  @Configuration
  public static class Beans {
    @Bean
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    public Bank bank() {
      return new Bank();
    }
  }

  private final ScriptEngine engine = new LambdaJsEngineFactory().getScriptEngine();
  private final List<String> advised = new ArrayList<>();

  private void putProxy(boolean ofClass) {
    ProxyFactory factory = new ProxyFactory(new Bank());
    factory.setProxyTargetClass(ofClass);
    factory.addAdvice(
        (MethodInterceptor)
            call -> {
              advised.add(call.getMethod().getName());
              return call.proceed();
            });
    engine.put("bean", factory.getProxy());
  }

  private void assertClosed(String... scripts) {
    for (String script : scripts) {
      assertThatThrownBy(() -> engine.eval(script)).as(script).hasMessageContaining("TypeError");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBeansOwnMembersGoThroughTheAdvice(boolean ofClass) throws ScriptException {
    putProxy(ofClass);

    assertThat(engine.eval("bean.pay(3) + JSON.stringify(bean)"))
        .isEqualTo("paid 3{\"currency\":\"EUR\"}");
    assertThat(advised).containsExactly("pay", "getCurrency");
    assertThat(engine.eval("bean.equals(bean) && `${bean}`.includes('Bank')")).isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void springsMembersAreClosed(boolean ofClass) throws ScriptException {
    putProxy(ofClass);

    assertClosed(
        "bean.targetSource.target.pay(1)",
        "bean.getTargetSource()",
        "bean.removeAdvisor(0)",
        "bean.advisors[0]",
        "bean.getCallbacks()",
        "bean.setCallback(0, null)");
    engine.eval("bean.pay(1)");
    assertThat(advised).contains("pay");
  }

  @Test
  void noProxyLeadsToTheBeanFactory() throws ScriptException {
    try (AnnotationConfigApplicationContext context =
        new AnnotationConfigApplicationContext(Beans.class)) {
      engine.put("bean", context.getBean("bank"));
      engine.put("beans", context.getBean(Beans.class));

      assertThat(engine.eval("bean.pay(1) + beans.bank().pay(2)")).isEqualTo("paid 1paid 2");
      assertClosed(
          "bean.targetSource.beanFactory",
          "bean.getTargetObject()",
          "beans.$$beanFactory.getBean('bank')",
          "beans.setBeanFactory(null)");
    }
  }
}
