<Configuration status="warn">
  <Appenders>
    <File name="file" fileName="${sys:log.file}">
      <PatternLayout pattern="%p %m%n"/>
      <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
        <Script name="noHealthChecks" language="javascript"><![CDATA[
          const text = logEvent.message.formattedMessage;
          logEvent.level.name() === "ERROR" || !text.includes("/health");
        ]]></Script>
      </ScriptFilter>
    </File>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
