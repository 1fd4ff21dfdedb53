package org.lambdajs.osgi.client;

import java.util.Set;
import java.util.function.Function;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Runs inside the client bundle, and knows nothing but {@code javax.script}. */
public final class Client implements Function<String, Object> {
  private static final int STEPS_PER_LOOK = 10_000;

  private boolean sawGeneratedCode;

  @Override
  public Object apply(String script) {
    BundleContext context = FrameworkUtil.getBundle(Client.class).getBundleContext();
    ServiceReference<ScriptEngineFactory> reference =
        context.getServiceReference(ScriptEngineFactory.class);
    try {
      ScriptEngine engine = context.getService(reference).getScriptEngine();
      engine.put("client", this);
      engine.put("lambdajs.maxHeap", "16MB");
      Object result = engine.eval(script);
      Tariff tariff = ((Invocable) engine).getInterface(Tariff.class);
      return tariff == null ? result : tariff.price(new Tariff.Parcel(250));
    } catch (ScriptException e) {
      return e.getMessage();
    } finally {
      context.ungetService(reference);
    }
  }

  public void step(int number) {
    sawGeneratedCode |= number % STEPS_PER_LOOK == 0 && isCalledFromGeneratedCode();
  }

  public boolean sawGeneratedCode() {
    return sawGeneratedCode;
  }

  private static boolean isCalledFromGeneratedCode() {
    return StackWalker.getInstance(
            Set.of(
                StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .anyMatch(
                        type ->
                            type.isHidden()
                                && type.getName().startsWith("org.lambdajs.engine.")
                                && !type.getName().contains("$$Lambda")));
  }
}
