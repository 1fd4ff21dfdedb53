<project name="scripts">
  <property name="greeting" value="Hello"/>

  <target name="properties">
    <script language="javascript">
      const name = project.getProperty("user") ?? "nobody";
      project.setProperty("message", `${greeting}, ${name}, from ${project.name}`);
    </script>
  </target>

  <target name="tasks">
    <script language="javascript"><![CDATA[
      for (let i = 1; i <= 3; i++) {
        const echo = project.createTask("echo");
        echo.setMessage(String(i * i));
        echo.perform();
      }
      self.log("done");
    ]]></script>
  </target>

  <target name="definition">
    <scriptdef name="shout" language="javascript">
      <attribute name="text"/>
      const text = attributes.get("text");
      self.log(text.toUpperCase());
    </scriptdef>
    <shout text="one"/>
    <shout text="two"/>
  </target>

  <target name="condition">
    <condition property="verdict" value="long" else="short">
      <scriptcondition language="javascript">self.value = greeting.length > 3;</scriptcondition>
    </condition>
  </target>

  <target name="failure">
    <script language="javascript">throw new RangeError("no such release");</script>
  </target>
</project>
