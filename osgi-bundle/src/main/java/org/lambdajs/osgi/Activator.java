package org.lambdajs.osgi;

import java.io.IOException;
import java.util.Map;
import javax.script.ScriptEngineFactory;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.jsr223.Inspection;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;

/** Registers the engine's factory. Each client bundle gets one that sees that bundle's classes. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    ScriptEngineFactory factory = new LambdaJsEngineFactory();
    Map<String, Object> properties =
        Map.of(
            "names", factory.getNames().toArray(new String[0]),
            "extensions", factory.getExtensions().toArray(new String[0]),
            "mimeTypes", factory.getMimeTypes().toArray(new String[0]));
    context.registerService(
        ScriptEngineFactory.class, new Factories(), FrameworkUtil.asDictionary(properties));
  }

  @Override
  public void stop(BundleContext context) throws IOException {
    // The framework withdraws the service, and only a debugger has something to close.
    Inspection.closeAll();
  }

  private static final class Factories implements ServiceFactory<ScriptEngineFactory> {
    @Override
    public ScriptEngineFactory getService(
        Bundle client, ServiceRegistration<ScriptEngineFactory> registration) {
      ClassLoader loader = client.adapt(BundleWiring.class).getClassLoader();
      return LambdaJsEngineFactory.builder().classLoader(loader).build();
    }

    @Override
    public void ungetService(
        Bundle client,
        ServiceRegistration<ScriptEngineFactory> registration,
        ScriptEngineFactory factory) {
      // Only the framework and the client hold the factory.
    }
  }
}
