package org.lambdajs.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AntTest {
  private final Project project = new Project();
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void readBuildFile() throws Exception {
    project.init();
    ProjectHelper.configureProject(
        project, Path.of(getClass().getResource("/build.xml").toURI()).toFile());
    project.addBuildListener(
        new DefaultLogger() {
          @Override
          public void messageLogged(BuildEvent event) {
            if (event.getPriority() <= Project.MSG_INFO) {
              log.add(event.getMessage());
            }
          }
        });
  }

  @Test
  void aScriptReadsAndSetsProperties() {
    project.setProperty("user", "Ada");
    project.executeTarget("properties");
    assertThat(project.getProperty("message")).isEqualTo("Hello, Ada, from scripts");
  }

  @Test
  void aScriptRunsOtherTasks() {
    project.executeTarget("tasks");
    assertThat(log).containsExactly("1", "4", "9", "done");
  }

  @Test
  void aTaskThatAScriptDefinesRunsTwice() {
    project.executeTarget("definition");
    assertThat(log).containsExactly("ONE", "TWO");
  }

  @Test
  void aScriptDecidesACondition() {
    project.executeTarget("condition");
    assertThat(project.getProperty("verdict")).isEqualTo("long");
  }

  @Test
  void aScriptThatThrowsFailsTheBuild() {
    assertThatThrownBy(() -> project.executeTarget("failure"))
        .isInstanceOf(BuildException.class)
        .hasMessageContaining("RangeError: no such release");
  }
}
