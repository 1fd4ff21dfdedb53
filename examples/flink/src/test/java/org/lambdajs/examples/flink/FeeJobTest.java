package org.lambdajs.examples.flink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import javax.script.Bindings;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.testutils.MiniClusterResourceConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.test.junit5.MiniClusterExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lambdajs.LambdaJsScript;

class FeeJobTest {
  private static final String LOOPBACK = "127.0.0.1";

  @RegisterExtension
  static final MiniClusterExtension CLUSTER =
      new MiniClusterExtension(
          new MiniClusterResourceConfiguration.Builder()
              .setNumberSlotsPerTaskManager(2)
              .setConfiguration(
                  new Configuration()
                      .set(RestOptions.BIND_ADDRESS, LOOPBACK)
                      .set(JobManagerOptions.BIND_HOST, LOOPBACK)
                      .set(TaskManagerOptions.HOST, LOOPBACK)
                      .set(TaskManagerOptions.BIND_HOST, LOOPBACK))
              .build());

  @Test
  void theClusterGivesTheSameFeesAsAPlainLoop() throws Exception {
    LambdaJsScript rule = FeeJob.compileRule();
    int[] expected = new int[FeeJob.PAYMENTS];
    for (int id = 0; id < expected.length; id++) {
      Bindings scope = rule.getEngine().createBindings();
      scope.put("payment", Payment.sample(id));
      expected[id] = (Integer) rule.eval(scope);
    }
    assertThat(expected).startsWith(30, 198, 396, 238);

    int[] actual = new int[FeeJob.PAYMENTS];
    var flink = StreamExecutionEnvironment.getExecutionEnvironment();
    for (Tuple2<Long, Integer> fee :
        FeeJob.fees(flink, rule).executeAndCollect(FeeJob.PAYMENTS + 1)) {
      actual[fee.f0.intValue()] += fee.f1;
    }
    assertThat(Arrays.mismatch(actual, expected)).as("the first id that differs").isEqualTo(-1);
  }
}
