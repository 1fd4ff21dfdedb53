package org.lambdajs.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.flowable.engine.ProcessEngine;
import org.flowable.engine.ProcessEngineConfiguration;
import org.flowable.variable.api.history.HistoricVariableInstance;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FlowableTest {
  private static final String DECLARATIONS =
      """
      function withTax(amount) { return amount * (1 + RATE); }
      const RATE = 0.25;
      var bill = { total: withTax(net) };
      """;

  private static ProcessEngine flowable;

  @BeforeAll
  static void start() {
    flowable =
        ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration()
            .buildProcessEngine();
  }

  @AfterAll
  static void stop() {
    flowable.close();
  }

  @Test
  void scriptTasksReadAndSetVariables() {
    String first = task("first", "", "execution.setVariable('gross', net * 1.25)");
    String second =
        task(
            "second",
            "flowable:resultVariable='label'",
            "`${execution.getVariable('net')} + tax = ${gross}`");
    assertThat(variablesAfter(first, second))
        .isEqualTo(Map.of("net", 10, "gross", 12.5, "label", "10 + tax = 12.5"));
  }

  @Test
  void aTaskKeepsItsDeclarationsToItself() {
    String task = task("task", "", DECLARATIONS + "execution.setVariable('gross', bill.total)");
    assertThat(variablesAfter(task)).isEqualTo(Map.of("net", 10, "gross", 12.5));
  }

  @Test
  void autoStoreVariablesStoresPlainValuesAndNothingOfTheEngine() {
    String task =
        task(
            "task",
            "flowable:autoStoreVariables='true'",
            DECLARATIONS + "var gross = bill.total; net += 1;");
    assertThat(variablesAfter(task)).isEqualTo(Map.of("net", 11, "gross", 12.5));
  }

  @Test
  void aScriptListenerStoresNothingOfTheEngine() {
    String listener =
        """
        <flowable:executionListener event="start" type="script">
          <flowable:script language="javascript" resultVariable="gross">%s bill.total</flowable:script>
        </flowable:executionListener>
        """;
    assertThat(variablesAfter(listenedTo(listener.formatted(DECLARATIONS))))
        .isEqualTo(Map.of("net", 10, "gross", 12.5));
  }

  @Test
  void theScriptListenerClassStoresNothingOfTheEngine() {
    String listener =
        """
        <flowable:executionListener event="start"
            class="org.flowable.engine.impl.bpmn.listener.ScriptExecutionListener">
          <flowable:field name="language" stringValue="javascript"/>
          <flowable:field name="resultVariable" stringValue="gross"/>
          <flowable:field name="script"><flowable:string>%s bill.total</flowable:string></flowable:field>
        </flowable:executionListener>
        """;
    assertThat(variablesAfter(listenedTo(listener.formatted(DECLARATIONS))))
        .isEqualTo(Map.of("net", 10, "gross", 12.5));
  }

  @Test
  void aScriptThatThrowsFailsTheProcess() {
    assertThatThrownBy(() -> variablesAfter(task("task", "", "throw new Error('over budget')")))
        .hasMessageContaining("Error: over budget");
  }

  private static String task(String id, String attributes, String script) {
    return "<scriptTask id='%s' scriptFormat='javascript' %s><script>%s</script></scriptTask>"
        .formatted(id, attributes, script);
  }

  private static String listenedTo(String listener) {
    return "<manualTask id='task'><extensionElements>%s</extensionElements></manualTask>"
        .formatted(listener);
  }

  /** Runs the steps in a row, to the end, and gives every variable that the database has seen. */
  private static Map<String, Object> variablesAfter(String... steps) {
    StringBuilder body = new StringBuilder("<startEvent id='start'/>");
    String previous = "start";
    for (String step : steps) {
      String id = step.split("'")[1];
      body.append(step)
          .append("<sequenceFlow sourceRef='%s' targetRef='%s'/>".formatted(previous, id));
      previous = id;
    }
    String model =
        """
        <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
            xmlns:flowable="http://flowable.org/bpmn" targetNamespace="test">
          <process id="billing">%s</process>
        </definitions>
        """;
    flowable
        .getRepositoryService()
        .createDeployment()
        .addString("billing.bpmn20.xml", model.formatted(body))
        .deploy();
    var process =
        flowable.getRuntimeService().startProcessInstanceByKey("billing", Map.of("net", 10));
    assertThat(process.isEnded()).isTrue();

    Map<String, Object> variables = new HashMap<>();
    for (HistoricVariableInstance variable :
        flowable
            .getHistoryService()
            .createHistoricVariableInstanceQuery()
            .processInstanceId(process.getId())
            .list()) {
      variables.put(variable.getVariableName(), variable.getValue());
    }
    return variables;
  }
}
