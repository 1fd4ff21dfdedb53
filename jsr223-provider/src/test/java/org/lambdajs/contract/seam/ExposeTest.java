package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.SuperMethodCall;
import net.bytebuddy.matcher.ElementMatchers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Values;
import org.lambdajs.contract.seam.Accounts.Account;
import org.lambdajs.contract.seam.Accounts.Open;
import org.lambdajs.contract.seam.Accounts.Team;
import org.lambdajs.contract.seam.Accounts.User;

class ExposeTest extends Seam {
  private static final String REFUSAL = "lambdajs.expose leaves it out";

  private final Account account = new Account();

  @BeforeEach
  void exposeByAnnotation() {
    use(builder().expose(Open.class));
  }

  private void use(LambdaJsEngineFactory.Builder builder) {
    engine = newEngine(builder.allowClasses("default", Accounts.class.getName()));
    User user = new User("Ann", "hush");
    engine.put("a", account);
    engine.put("user", user);
    engine.put("team", new Team("t", List.of(user)));
    engine.put("byUser", Map.of(user, 1));
    engine.put("vault", new Accounts.Vault());
  }

  @Test
  void markedMembersWork() {
    assertThat(
            json(
                "[a.balance, a.getBalance(), a.id, a.note = 'm', a.pay('x'), user.name, team.name]"))
        .isEqualTo("[10,10,7,\"m\",\"text\",\"Ann\",\"t\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.secret",
        "a.pin",
        "a.getSecret()",
        "a.close()",
        "a.secret = 'x'",
        "a.pin = 'x'",
        "a.setBalance(1)",
        "a.getClass()",
        "user.password",
        "user.password()",
        "user.hashCode()",
        "a.take({secret: 'x'})",
        "a.take({balance: 1})",
        "a.greet({name: 'n', password: 'p'})",
        "Java.type('org.lambdajs.contract.seam.Accounts.Account').master()",
        "Java.super(new (Java.extend(Java.type('org.lambdajs.contract.seam.Accounts.Account'), {close() {}}))()).close()",
        "Java.type('java.lang.String').valueOf(user)",
        "'%s'.formatted([{user}])",
        "new (Java.type('java.lang.StringBuilder'))().append(team.users)",
        "Java.type('java.util.Optional').of(user).toString()",
        "Object.keys(byUser)",
        "vault.get()"
      })
  void anyOtherIsRefusedInTheOptionsName(String script) {
    assertThat(errorOf(script)).contains("TypeError", REFUSAL).doesNotContain("hush");
  }

  @Test
  void aGettersMarkDoesNotOpenItsSetter() {
    assertThat(errorOf("a.balance = 1")).contains("read-only", "lambdajs.expose");
    assertThat(eval("a.take({note: 'made'})")).isEqualTo("made");
  }

  @Test
  void aHiddenOverloadIsNoCandidate() {
    assertThat(errorOf("a.pay(1)")).contains("pay(String)").doesNotContain("pay(int)");
    assertThat(errorOf("a['pay(int)'](1)")).contains("not a function");
  }

  @ParameterizedTest
  @EnumSource(Values.class)
  void noListOrTextShowsWhatIsHidden(Values values) {
    use(builder().expose(Open.class).values(values).strictReads(true));
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);

    assertThat(
            json(
                "[a, team, vault, 'secret' in a, typeof a.secret, typeof vault, `${user}`.includes('hush')]"))
        .isEqualTo(
            """
            [{"note":"n","id":7,"balance":10},{"name":"t","users":[{"name":"Ann"}]},{},false,"undefined","object",false]\
            """);
    eval(
        "console.log(a, team, vault, {...a}, '' + a, '' + team, '' + team.users, '' + byUser, [user].join())");
    assertThat(out.toString()).contains("Ann").doesNotContain("hush", "secret", "password");
    assertThat(errorOf("a.secrt")).doesNotContain("secret");
    assertThat(errorOf("a.secret")).contains(REFUSAL);
    assertThat(errorOf("[...vault]")).contains("not iterable");
  }

  @Test
  void aChangedPlainCopyMayNotLoseWhatIsHidden() {
    use(builder().expose(Open.class).values(Values.PLAIN));
    engine.put("live", Values.live(account));

    assertThat(eval("live.take(a)")).isEqualTo("n");
    assertThat(errorOf("a.note = 'x'; live.take(a)")).contains("would lose what lambdajs.expose");
  }

  @Test
  void theJdksTypesAndLambdasStayUsable() {
    engine.put("tags", new Accounts.Tags());
    engine.put("tier", Accounts.Tier.GOLD);
    engine.put("day", LocalDate.of(2030, 1, 1));
    engine.put("twice", (Function<Integer, Integer>) n -> 2 * n);
    engine.put("later", CompletableFuture.completedFuture(3));

    assertThat(
            json(
                "[tags, tags.size(), '' + tags, tier.name(), day.plusDays(1), twice(2), '%s'.formatted(day)]"))
        .isEqualTo("[[\"tag\"],1,\"tag\",\"GOLD\",\"2030-01-02\",4,\"2030-01-01\"]");
    assertThat(((CompletableFuture<?>) eval("(async () => await later)()")).join()).isEqualTo(3);
    assertThat(errorOf("tags.getOwner()")).contains(REFUSAL);
  }

  /** Named and shaped as Spring's are. */
  private Object subclassProxy() throws ReflectiveOperationException {
    return new ByteBuddy()
        .subclass(Accounts.Names.class)
        .name("shop.Names$$SpringCGLIB$$0")
        .method(ElementMatchers.isDeclaredBy(Accounts.Names.class))
        .intercept(SuperMethodCall.INSTANCE)
        .make()
        .load(getClass().getClassLoader())
        .getLoaded()
        .getConstructor()
        .newInstance();
  }

  @Test
  void marksAreInheritedThroughGenericsAndProxies() throws ReflectiveOperationException {
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Accounts.Store.class},
            (self, method, arguments) -> "saved x");
    for (Object store : List.of(new Accounts.Names(), subclassProxy(), proxy)) {
      engine.put("store", store);

      assertThat(json("store.save('x')")).isEqualTo("\"saved x\"");
      assertThat(errorOf("store.wipe()")).contains(REFUSAL);
    }
  }

  @Test
  void aPredicateIsAskedAboutTheDeclarationBehindAProxy() throws ReflectiveOperationException {
    use(
        builder()
            .expose(
                member ->
                    member.getDeclaringClass() != Accounts.Names.class
                        && !member.getName().equals("password")));
    engine.put("store", subclassProxy());

    assertThat(errorOf("store.wipe()")).contains(REFUSAL);
    assertThat(json("[a.secret, vault(), '' + user]"))
        .isEqualTo("[\"hush\",\"hush\",\"[object User]\"]");
  }

  @Test
  void textNamesTheAnnotation() {
    use(builder().set("expose", Accounts.Part.class.getName()));
    assertThat(json("user")).isEqualTo("{\"password\":\"hush\"}");

    engine = newEngine(builder().set("expose", "no.Such"));
    assertThatThrownBy(() -> engine.eval("1"))
        .hasMessageContaining("lambdajs.expose names no.Such");
    assertThatThrownBy(() -> builder().expose(Accounts.Unretained.class))
        .hasMessageContaining("@Retention(RUNTIME)");
  }

  @Test
  void nashornsModeOpensNothing() {
    use(builder().expose(Open.class).nashorn(true));

    assertThat(json("(() => { var all = []; for each (var v in a) all.push(v); return all })()"))
        .isEqualTo("[\"n\",7,10]");
    assertThat(errorOf("a.getSecret()")).contains(REFUSAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.secret", "a.close()", "a.secret = 'hush'", "a.pay(1)", "plain.password"})
  void codeThatAnOpenEngineMadeHotIsRefusedToo(String use) throws ScriptException {
    ScriptEngine open = newEngine(builder());
    String rule = "var seen; for (var i = 0; i < 50; i++) seen = " + use + "; seen";
    Bindings last = open.createBindings();
    for (int i = 0; i < 300; i++) {
      last = scopeOf(open);
      assertThat(open.eval(rule, last)).isEqualTo("hush");
    }

    for (Bindings scope : List.of(scopeOf(engine), last)) {
      assertThatThrownBy(() -> engine.eval(rule, scope)).hasMessageContaining("TypeError");
    }
  }

  private Bindings scopeOf(ScriptEngine maker) {
    Bindings scope = maker.createBindings();
    scope.put("a", account);
    scope.put("plain", Values.plain(new User("Ann", "hush")));
    return scope;
  }

  @Test
  void whatAnOpenEngineLeftInAScopeOrItsCheckpointFollowsTheFilter() throws ScriptException {
    ScriptEngine open = newEngine(builder());
    Bindings scope = scopeOf(open);
    open.eval(
        "var kept = a, close = a.close.bind(a), f = () => kept.secret; for (let i = 0; i < 5000; i++) f(), close()",
        scope);

    for (Bindings each : List.of(scope, Checkpoint.of(scope).newBindings())) {
      assertThatThrownBy(() -> engine.eval("f()", each)).hasMessageContaining(REFUSAL);
      assertThatThrownBy(() -> engine.eval("close()", each)).hasMessageContaining(REFUSAL);
      assertThat(engine.eval("Object.keys(kept).join()", each)).isEqualTo("note,id,balance");
    }
  }
}
