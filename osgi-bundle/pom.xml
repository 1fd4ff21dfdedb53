<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lambdajs</groupId>
    <artifactId>lambdajs-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lambdajs-osgi</artifactId>
  <name>LambdaJS OSGi bundle</name>
  <description>The engine and all that it needs, as one OSGi bundle.</description>

  <dependencies>
    <dependency>
      <groupId>org.lambdajs</groupId>
      <artifactId>lambdajs-jsr223</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lambdajs</groupId>
      <artifactId>lambdajs-inspector</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.24.300</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <version>2.23</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>bundle</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- The tests install the packaged bundle, with one framework alone on the class path. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Soft references, as in the JDK's caches, then hold nothing past a collection. -->
          <argLine>-XX:SoftRefLRUPolicyMSPerMB=0</argLine>
          <classpathDependencyExcludes>
            <exclude>org.lambdajs:*</exclude>
            <exclude>com.ibm.icu:icu4j</exclude>
            <exclude>org.java-websocket:*</exclude>
            <exclude>org.slf4j:*</exclude>
            <exclude>org.osgi:osgi.core</exclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables>
            <bundle.jar>${project.build.directory}/${project.build.finalName}.jar</bundle.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>felix</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>felix</reportNameSuffix>
              <classpathDependencyExcludes combine.children="append">
                <exclude>org.eclipse.platform:org.eclipse.osgi</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
          <execution>
            <id>equinox</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>equinox</reportNameSuffix>
              <classpathDependencyExcludes combine.children="append">
                <exclude>org.apache.felix:org.apache.felix.framework</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- The bundle's API is the package that it exports. -->
          <sourcepath>${maven.multiModuleProjectDirectory}/jsr223-provider/src/main/java</sourcepath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
