package org.lambdajs.examples.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import javax.script.Compilable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.LambdaJsScript;

/** Works out the fees of a million payments with the rule in {@code fee.js}. */
public final class FeeJob {
  static final int PAYMENTS = 1_000_000;
  private static final String RULE = "fee.js";

  private FeeJob() {}

  public static void main(String[] arguments) throws Exception {
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment();
    fees(flink, compileRule()).print();
    flink.execute("Fees");
  }

  /** A rule that doesn't parse fails here, before the job is submitted. */
  static LambdaJsScript compileRule() throws IOException, ScriptException {
    ScriptEngine engine = new LambdaJsEngineFactory().getScriptEngine();
    engine.put(ScriptEngine.FILENAME, RULE);
    try (InputStream file = requireNonNull(FeeJob.class.getResourceAsStream("/" + RULE))) {
      return (LambdaJsScript) ((Compilable) engine).compile(new String(file.readAllBytes(), UTF_8));
    }
  }

  static DataStream<Tuple2<Long, Integer>> fees(
      StreamExecutionEnvironment flink, LambdaJsScript rule) {
    return flink.fromSequence(0, PAYMENTS - 1).map(Payment::sample).map(new ApplyRule(rule));
  }
}
