package org.lambdajs.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs once for each framework: it starts the one that is on the class path. */
class BundleTest {
  private static final Path JAR = Path.of(System.getProperty("bundle.jar"));
  private static final String CLIENT = "org.lambdajs.osgi.client";
  private static final String AUTHOR = "org.lambdajs.osgi.author";
  private static final int MAX_COLLECTIONS = 50;

  private static final String HOT_LOOP =
      """
      let sum = 0;
      for (let i = 0; i < 1000000; i++) {
        sum += i;
        client.step(i);
      }
      `${sum} ${client.sawGeneratedCode()}`
      """;
  private static final String TARIFF = "function price(parcel) { return parcel.grams * 2; }";
  private static final String SUBCLASS =
      """
      const Courier = Java.extend(Java.type('org.lambdajs.osgi.client.Courier'));
      new Courier({ name: () => 'Ada' }).greeting()
      """;
  private static final String UNICODE =
      "/\\p{Script=Greek}/u.test('\\u03bb') + new URL('http://b\\u00fccher.example').host";
  private static final String LOCALES =
      """
      [
        (2).toLocaleString('de', {style: 'currency', currency: 'USD', currencyDisplay: 'name'}),
        Temporal.ZonedDateTime.from('2024-07-01T12:00[Europe/Berlin]').toLocaleString('de'),
        Temporal.PlainDate.from('2024-07-01[u-ca=islamic-umalqura]').year,
        new Intl.DurationFormat('de', {style: 'long'}).format({hours: 2}),
        new Intl.DisplayNames('de', {type: 'region'}).of('BE'),
        new Intl.Segmenter('en', {granularity: 'word'}).segment('one two').containing(5).segment,
        'w'.localeCompare('z', 'sv'),
      ].join('|')
      """;

  private static final String NODE =
      """
      [
        require('crypto').createHmac('sha256', 'key').update(require('greeting')).digest('hex').slice(0, 8),
        typeof require('stream').Readable,
        typeof ReadableStream,
        require('punycode').toUnicode('xn--bcher-kva'),
        require('crypto').scryptSync('a', 'b', 4, { N: 16 }).toString('hex'),
        require('crypto').getDiffieHellman('modp14').generateKeys().length,
        require('crypto').checkPrimeSync(2n ** 61n - 1n),
        require('path').matchesGlob('a/b.js', '**/*.js'),
      ].join(' ')
      """;

  private Framework framework;
  private Bundle engine;
  private Bundle client;

  @BeforeEach
  void start(@TempDir Path storage) throws Exception {
    System.setProperty("lambdajs.allowClasses", "default, org.lambdajs.**");
    FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow();
    framework =
        factory.newFramework(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "felix.bootdelegation.implicit",
                "false"));
    framework.start();
    engine = framework.getBundleContext().installBundle(JAR.toUri().toString());
    engine.start();
    client = framework.getBundleContext().installBundle("client", clientJar());
    client.start();
  }

  @AfterEach
  void stop() throws Exception {
    framework.stop();
    framework.waitForStop(0);
    List.of("lambdajs.allowClasses", "lambdajs.node", "lambdajs.modules", "lambdajs.inspect")
        .forEach(System::clearProperty);
  }

  @Test
  void exportsOnlyThePublicApi() {
    assertThat(engine.adapt(BundleWiring.class).getCapabilities("osgi.wiring.package"))
        .extracting(capability -> capability.getAttributes().get("osgi.wiring.package"))
        .containsExactly("org.lambdajs");
  }

  @Test
  void theServiceIsFoundByNameExtensionAndMimeType() throws Exception {
    BundleContext context = client.getBundleContext();
    var found =
        context.getServiceReferences(
            ScriptEngineFactory.class,
            "(&(names=javascript)(extensions=js)(mimeTypes=text/javascript))");
    assertThat(found).hasSize(1);
    assertThat(context.getService(found.iterator().next()).getEngineVersion())
        .isEqualTo(engine.getHeaders().get("Implementation-Version"));
  }

  @Test
  void aServiceLoaderFindsTheEngine() throws Exception {
    BundleWiring wiring = engine.adapt(BundleWiring.class);
    assertThat(wiring.getCapabilities("osgi.serviceloader"))
        .extracting(capability -> capability.getAttributes().get("osgi.serviceloader"))
        .containsExactly(ScriptEngineFactory.class.getName());
    ScriptEngineManager manager = new ScriptEngineManager(wiring.getClassLoader());
    assertThat(manager.getEngineByName("lambdajs").eval("6 * 7")).isEqualTo(42);
  }

  @Test
  void aClientsScriptsSeeItsClassesAndNoOthers() throws Exception {
    assertThat(evaluate("new (Java.type('org.lambdajs.osgi.client.Tariff.Parcel'))(7).grams"))
        .isEqualTo(7);
    assertThat(evaluate("Java.type('org.lambdajs.Access')").toString())
        .contains("There is no Java class org.lambdajs.Access");
  }

  @Test
  void aJacksonThatIsInstalledLaterFindsItsAnnotationOnResults() throws Exception {
    String jar =
        com.fasterxml.jackson.annotation.JsonValue.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .toString();
    Bundle annotations = framework.getBundleContext().installBundle(jar);
    annotations.start();
    assertThat(
            engine
                .loadClass("org.lambdajs.ScriptReference")
                .getMethod("toJsonValue")
                .getAnnotations())
        .anyMatch(
            annotation ->
                annotation.annotationType().getClassLoader()
                    == annotations.adapt(BundleWiring.class).getClassLoader());
  }

  @Test
  void aHotLoopRunsOnGeneratedClasses() throws Exception {
    assertThat(evaluate(HOT_LOOP)).isEqualTo("499999500000 true");
  }

  @Test
  void aDebuggerAttachesAndStoppingTheBundleFreesItsPort() throws Exception {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    System.setProperty("lambdajs.inspect", Integer.toString(port));
    assertThat(evaluate("1")).isEqualTo(1);
    HttpClient http = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    HttpRequest list =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/json")).build();
    String url =
        http.send(list, BodyHandlers.ofString()).body().replaceAll(".*(ws://[^\"]+).*", "$1");
    CompletableFuture<Object> enabled = new CompletableFuture<>();
    WebSocket.Listener editor =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean isLast) {
            if (part.toString().contains("debuggerId")) {
              enabled.complete(part);
            } else if (part.toString().contains("Debugger.paused")) {
              send(socket, "Runtime.evaluate", "{\"expression\":\"answer = 42\"}");
              send(socket, "Debugger.resume", "{}");
            }
            return WebSocket.Listener.super.onText(socket, part, isLast);
          }
        };
    send(
        http.newWebSocketBuilder().buildAsync(URI.create(url), editor).get(),
        "Debugger.enable",
        "{}");
    enabled.get();

    assertThat(evaluate("var answer = 0; debugger; answer")).isEqualTo(42);
    engine.stop();
    assertThatThrownBy(() -> new Socket(loopback, port).close()).isInstanceOf(IOException.class);
  }

  private static void send(WebSocket socket, String method, String params) {
    socket
        .sendText("{\"id\":1,\"method\":\"%s\",\"params\":%s}".formatted(method, params), true)
        .join();
  }

  @Test
  void aScriptImplementsAClientsInterface() throws Exception {
    assertThat(evaluate(TARIFF)).isEqualTo(500);
  }

  @Test
  void aScriptExtendsAClientsClass() throws Exception {
    assertThat(evaluate(SUBCLASS)).isEqualTo("I am Ada");
  }

  @Test
  void theUnicodeDataIsInTheBundle() throws Exception {
    assertThat(evaluate(UNICODE)).isEqualTo("truexn--bcher-kva.example");
  }

  @Test
  void intlAndTemporalFindTheirData() throws Exception {
    assertThat(evaluate(LOCALES))
        .isEqualTo("2,00 US-Dollar|1.7.2024, 12:00:00 MESZ|1445|2 Stunden|Belgien|two|-1");
    assertThat(engine.getEntry("META-INF/licenses/ICU4J")).isNotNull();
  }

  @Test
  void nodesModulesWorkAndAJarInsideAClientIsAPackage() throws Exception {
    System.setProperty("lambdajs.node", "true");
    System.setProperty("lambdajs.modules", "webjars:");

    assertThat(evaluate(NODE))
        .isEqualTo("9307b3b9 function function bücher 7afa4775 256 true true");
  }

  @Test
  void theToolsForAuthorsWorkAndDoNotHoldTheBundleThatUsedThem() throws Exception {
    assertCollected(loaderOfAnAuthorThatHasGone());
  }

  private WeakReference<ClassLoader> loaderOfAnAuthorThatHasGone() throws Exception {
    Bundle author =
        framework
            .getBundleContext()
            .installBundle(
                "author",
                jarOf(
                    AUTHOR, "javax.script,org.lambdajs", "Author", "Author$Api", "Author$Parcel"));
    Class<?> type = author.loadClass(AUTHOR + ".Author");
    Map<?, ?> results = (Map<?, ?>) ((Callable<?>) type.getConstructor().newInstance()).call();

    assertThat(results.get("typescript")).isEqualTo(500);
    assertThat(results.get("stack")).asString().contains("written.ts:5");
    assertThat(results.get("body")).isEqualTo("{\"grams\":250}");
    assertThat(results.get("lcov")).asString().contains("SF:price.ts", "DA:3,1");
    assertThat(results.get("types"))
        .asString()
        .contains("readonly grams: number;")
        .doesNotContain("owner");
    author.uninstall();
    refresh();
    return new WeakReference<>(type.getClassLoader());
  }

  @Test
  void theLimitOnLiveMemoryStopsAHoarder() throws Exception {
    assertThat(evaluate("const all = [client]; for (let i = 0; i < 1e7; i++) all.push({ i })"))
        .asString()
        .contains("lambdajs.maxHeap");
  }

  @Test
  void stoppingWithdrawsTheServiceUntilTheNextStart() throws Exception {
    engine.stop();
    assertThat(client.getBundleContext().getServiceReference(ScriptEngineFactory.class)).isNull();
    engine.start();
    assertThat(evaluate("6 * 7")).isEqualTo(42);
  }

  @Test
  void updatingAndUninstallingFreeTheClassLoaderWhileTheClientRuns() throws Exception {
    WeakReference<ClassLoader> first = loaderAfterUse(engine);
    engine.stop();
    engine.update();
    refresh();
    engine.start();
    assertCollected(first);

    WeakReference<ClassLoader> second = loaderAfterUse(engine);
    engine.uninstall();
    refresh();
    assertCollected(second);
    assertThat(client.getState()).isEqualTo(Bundle.ACTIVE);
  }

  @Test
  void uninstallingAClientFreesItsClassLoaderWhileTheEngineRuns() throws Exception {
    WeakReference<ClassLoader> loader = loaderAfterUse(client);
    client.uninstall();
    refresh();
    assertCollected(loader);
  }

  private WeakReference<ClassLoader> loaderAfterUse(Bundle bundle) throws Exception {
    aHotLoopRunsOnGeneratedClasses();
    aScriptImplementsAClientsInterface();
    aScriptExtendsAClientsClass();
    intlAndTemporalFindTheirData();
    theUnicodeDataIsInTheBundle();
    theLimitOnLiveMemoryStopsAHoarder();
    return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) throws Exception {
    for (int i = 0; i < MAX_COLLECTIONS && !loader.refersTo(null); i++) {
      System.gc();
      // The framework's threads may still be delivering events about the bundle.
      Thread.sleep(10L * i);
    }
    assertThat(loader.get()).isNull();
  }

  private void refresh() throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
    done.await();
  }

  @SuppressWarnings("unchecked")
  private Object evaluate(String script) throws Exception {
    Object instance = client.loadClass(CLIENT + ".Client").getConstructor().newInstance();
    return ((Function<String, Object>) instance).apply(script);
  }

  private static byte[] webJar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      jar.putNextEntry(new JarEntry("META-INF/maven/org.webjars.npm/greeting/pom.properties"));
      jar.write("version=1.0.0".getBytes(UTF_8));
      jar.putNextEntry(new JarEntry("META-INF/resources/webjars/greeting/1.0.0/index.js"));
      jar.write("module.exports = 'hello'".getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static InputStream clientJar() throws IOException {
    return jarOf(
        CLIENT, "javax.script,org.osgi.framework", "Client", "Courier", "Tariff", "Tariff$Parcel");
  }

  private static InputStream jarOf(String packageName, String imports, String... classes)
      throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            Constants.BUNDLE_MANIFESTVERSION,
            "2",
            Constants.BUNDLE_SYMBOLICNAME,
            packageName,
            Constants.BUNDLE_CLASSPATH,
            ".,greeting.jar",
            Constants.IMPORT_PACKAGE,
            imports)
        .forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("greeting.jar"));
      jar.write(webJar());
      for (String name : classes) {
        String path = packageName.replace('.', '/') + "/" + name + ".class";
        jar.putNextEntry(new JarEntry(path));
        try (InputStream in = BundleTest.class.getResourceAsStream("/" + path)) {
          in.transferTo(jar);
        }
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
