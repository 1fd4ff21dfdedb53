package org.lambdajs.examples.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.Coverage;
import org.lambdajs.LambdaJsEngineFactory;

class DiscountRuleTest {
  private static final Path RULES = Path.of("src/main/resources/rules");
  private static final List<Order.Line> LINES = List.of(new Order.Line("tea", 4, 250));

  /** For a page, run {@code genhtml --branch-coverage -o target/coverage target/lcov.info}. */
  @Test
  void theCasesCoverEveryLineAndBranch() throws IOException, ScriptException {
    Coverage coverage = new Coverage();
    DiscountRule rule = new DiscountRule(LambdaJsEngineFactory.builder().coverage(coverage));

    assertThat(rule.apply(new Order(Order.Tier.GOLD, LINES, null))).isEqualTo(100);
    assertThat(rule.apply(new Order(Order.Tier.BASIC, LINES, "WELCOME24"))).isEqualTo(50);
    assertThat(rule.apply(new Order(Order.Tier.BASIC, LINES, null))).isZero();

    String report = coverage.toLcov().replace("SF:rules", "SF:" + RULES);
    Files.writeString(Path.of("target/lcov.info"), report);
    assertThat(report)
        .contains("discount.ts", "BRDA:")
        .doesNotContainPattern("(?m)^(BR)?DA:.*,[0-]$");
  }

  @Test
  void theTypesBesideTheRuleAreCurrent() throws IOException, ScriptException {
    Path fresh = Path.of("target/host.d.ts");
    Files.writeString(fresh, new DiscountRule(LambdaJsEngineFactory.builder()).types());

    assertThat(RULES.resolve("host.d.ts"))
        .as("The classes have changed: copy %s to %s", fresh, RULES)
        .hasSameTextualContentAs(fresh, UTF_8);
  }
}
