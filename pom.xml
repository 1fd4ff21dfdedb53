<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.lambdajs</groupId>
  <artifactId>lambdajs-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>LambdaJS</name>
  <description>A JavaScript engine for the JVM, used through javax.script (JSR-223).</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <modules>
    <module>engine/processor</module>
    <module>engine</module>
    <module>engine/inspector</module>
    <module>interop</module>
    <module>jsr223-provider</module>
    <module>osgi-bundle</module>
    <module>spring-boot-starter</module>
    <module>it-tests</module>
    <module>it-tests/hosts</module>
    <module>examples/flink</module>
    <module>examples/rule</module>
    <module>examples/shop</module>
  </modules>

  <properties>
    <google-java-format.version>1.28.0</google-java-format.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>

    <!-- Off: processing (most annotations have no processor), serial (script exceptions carry
         values that are never serialised), module and exports (qualified exports name modules
         that are built later), requires-automatic and its transitive form (ICU4J has no
         descriptor), missing-explicit-ctor (most exported packages are internal), classfile
         (Byte Buddy names annotations that it does not ship). -->
    <javac.lint>all,-processing,-serial,-module,-exports,-requires-automatic,-requires-transitive-automatic,-missing-explicit-ctor,-classfile</javac.lint>
    <javac.lint.newer/>

    <errorprone.options>
      -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.lambdajs
      <!-- Shapes, keys, symbols and objects are compared by identity on purpose. -->
      -Xep:ReferenceEquality:OFF
      <!-- Opcodes and tables are indexed by ordinal, and hot data stays in plain arrays. -->
      -Xep:EnumOrdinal:OFF -Xep:ArrayRecordComponent:OFF -Xep:MutablePublicArray:OFF
      -Xep:ImmutableEnumChecker:OFF
      <!-- An index or length becomes a script number by widening. -->
      -Xep:LongDoubleConversion:OFF
      <!-- The grammar has its own Module, Class, Number and so on. -->
      -Xep:JavaLangClash:OFF -Xep:BadImport:OFF
      <!-- Script exceptions have no Java stack trace, so sharing one or not locking is safe. -->
      -Xep:StaticAssignmentOfThrowable:OFF -Xep:UnsynchronizedOverridesSynchronized:OFF
      <!-- Matters of taste that would lengthen scanners and bit arithmetic. -->
      -Xep:OperatorPrecedence:OFF -Xep:AssignmentExpression:OFF -Xep:EffectivelyPrivate:OFF
    </errorprone.options>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-engine</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
      </dependency>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-inspector</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-interop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lambdajs</groupId>
        <artifactId>lambdajs-jsr223</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>net.bytebuddy</groupId>
        <artifactId>byte-buddy</artifactId>
        <version>1.18.17</version>
      </dependency>
      <dependency>
        <groupId>com.ibm.icu</groupId>
        <artifactId>icu4j</artifactId>
        <version>78.3</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.1</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>3.27.7</version>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
      </dependency>
      <dependency>
        <groupId>com.tngtech.archunit</groupId>
        <artifactId>archunit</artifactId>
        <version>1.5.1</version>
      </dependency>
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava-testlib</artifactId>
        <version>33.5.0-jre</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-nop</artifactId>
        <version>2.0.17</version>
      </dependency>
      <dependency>
        <groupId>org.openjdk.jol</groupId>
        <artifactId>jol-core</artifactId>
        <version>0.17</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <!-- Published modules name these two. They run in 'verify', so that 'install' has their
             jars and the launcher's 'package' does not wait for them. -->
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.3.1</version>
          <executions>
            <execution>
              <id>sources</id>
              <phase>verify</phase>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <!-- Reads only the API's files, and takes everything else from the class path. -->
            <legacyMode>true</legacyMode>
            <sourceFileIncludes>
              <include>org/lambdajs/*.java</include>
              <include>org/lambdajs/spring/*.java</include>
            </sourceFileIncludes>
            <!-- Checkstyle asks for a comment; 'missing' would also ask for a tag per parameter. -->
            <doclint>all,-missing</doclint>
            <failOnWarnings>true</failOnWarnings>
            <detectOfflineLinks>false</detectOfflineLinks>
            <bottom>Licensed under Apache-2.0.</bottom>
            <locale>en</locale>
            <quiet>true</quiet>
            <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
          </configuration>
          <executions>
            <execution>
              <id>javadoc</id>
              <phase>verify</phase>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- The first invokedynamic concatenation costs tens of milliseconds at start-up. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <proc>none</proc>
                <parameters>true</parameters>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- JOL measures objects through an agent that it attaches to the test JVM. -->
            <argLine>-Djdk.attach.allowAttachSelf</argLine>
            <includes>
              <include>**/*Test.java</include>
              <include>**/*Tests.java</include>
              <include>**/*Properties.java</include>
              <include>**/*IT.java</include>
            </includes>
            <systemPropertyVariables>
              <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
              <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <!-- No one version of the formatter runs on both JDK 17 and 25. -->
        <google-java-format.version>1.30.0</google-java-format.version>
        <!-- JDK 17 neither knows this warning nor lets it be named. -->
        <javac.lint.newer>,-this-escape</javac.lint.newer>
      </properties>
    </profile>

    <!-- For bin/compare-api, which puts the earlier jars in the folder api.baseline. -->
    <profile>
      <id>compare-api</id>
      <activation>
        <property>
          <name>api.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${api.baseline}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <includeModules>
                  <includeModule>lambdajs-jsr223</includeModule>
                  <includeModule>lambdajs-spring-boot-starter</includeModule>
                </includeModules>
                <includes>
                  <include>org.lambdajs</include>
                  <include>org.lambdajs.spring</include>
                </includes>
                <!-- The packages below these are internal. -->
                <includeExclusively>true</includeExclusively>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <id>api</id>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Every static check. -DskipTests switches them off, which keeps the launcher's build quick. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <!-- Classes left by an unchecked build would count as up to date and go unchecked. -->
              <execution>
                <id>drop-unchecked-classes</id>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.directory}</directory>
                      <includes>
                        <include>classes/**</include>
                        <include>test-classes/**</include>
                        <include>generated-sources/**</include>
                      </includes>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <!-- Error Prone also needs the exports in .mvn/jvm.config. -->
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:${javac.lint}${javac.lint.newer}</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.* ${errorprone.options}</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <!-- The last version that runs on JDK 17. -->
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>${google-java-format.version}</version>
                  <reorderImports>true</reorderImports>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <!-- Named, because the default also takes in generated sources. -->
              <sourceDirectories>
                <directory>${project.build.sourceDirectory}</directory>
                <directory>${project.build.testSourceDirectory}</directory>
              </sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
