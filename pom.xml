<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>multicut</groupId>
  <artifactId>multicut</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Multicut for Neo4j</name>
  <description>Minimum multicuts with proven lower bounds, as Neo4j procedures and a Java library.</description>

  <modules>
    <module>src/checker</module>
    <module>src/core</module>
    <module>src/plugin</module>
    <module>src/formats</module>
    <module>src/cli</module>
    <module>src/demo</module>
    <module>src/system-test</module>
  </modules>

  <properties>
    <root>${maven.multiModuleProjectDirectory}</root>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <neo4j.version>5.26.30</neo4j.version>
    <jackson.version>2.22.3</jackson.version>
    <jgrapht.version>1.5.3</jgrapht.version>
    <playwright.version>1.64.0</playwright.version>
    <!-- With false, one build lists the warnings of every file. -->
    <lint.fatal>true</lint.fatal>
    <!-- "exec:java" and "exec:exec" visit every module. The demo and the benchmarks turn them on. -->
    <exec.skip>true</exec.skip>
    <exec.mainClass>multicut.demo.Demo</exec.mainClass>
    <exec.executable>${java.home}/bin/java</exec.executable>
    <!-- The same for mutation testing, which the core turns on. -->
    <skipPitest>true</skipPitest>
    <!-- "mvn verify" is the short run, and the profile "full" adds the rest. -->
    <excludedGroups>slow</excludedGroups>
    <!-- In a short run, the optimising compiler and Neo4j's own assertions cost more than the tests. -->
    <tests.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -da:org.neo4j...</tests.jvm>
    <argLine>${tests.jvm} --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Without it the Neo4j harness brings a clashing JUnit platform. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.awaitility</groupId>
        <artifactId>awaitility</artifactId>
        <version>4.3.0</version>
      </dependency>
      <!-- The readers' libraries need this version, also beside Neo4j, which has an older one. -->
      <dependency>
        <groupId>commons-io</groupId>
        <artifactId>commons-io</artifactId>
        <version>2.20.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>${root}/src/test-support/resources</directory>
      </testResource>
    </testResources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- Tests read the manual, the recipes and the examples. -->
            <workingDirectory>${root}</workingDirectory>
            <forkCount>2</forkCount>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <createDependencyReducedPom>false</createDependencyReducedPom>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-maven</artifactId>
          <version>1.30.2</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>test-support</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${root}/src/test-support/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <failOnWarning>${lint.fatal}</failOnWarning>
              <compilerArgs>
                <arg>-Xlint:all,-processing,-classfile,-path</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=multicut -XepOpt:NullAway:ExcludedFieldAnnotations=org.neo4j.procedure.Context -Xep:ArrayRecordComponent:OFF</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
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
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc>none</proc>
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
            <includes>
              <include>src/*/java/**/*.java</include>
              <include>src/build/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
            <removeUnusedImports/>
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
    </plugins>
  </build>

  <profiles>
    <!-- All seeds of the costly properties, and the tests that are tagged "slow". -->
    <profile>
      <id>full</id>
      <properties>
        <excludedGroups/>
        <tests.jvm>-Dseeds.all=true</tests.jvm>
      </properties>
    </profile>
    <profile>
      <id>bench</id>
      <modules>
        <module>src/bench</module>
      </modules>
    </profile>
    <!-- The plugin's tests on the newest Neo4j, with the jar that "mvn package" built. Java 21 or later. -->
    <profile>
      <id>newest</id>
      <properties>
        <maven.main.skip>true</maven.main.skip>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>target/newest</directory>
      </build>
    </profile>
  </profiles>
</project>
