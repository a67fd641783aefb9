<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>multicut</groupId>
    <artifactId>multicut</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>multicut-bench</artifactId>
  <description>The benchmarks of docs/performance.md. Only the profile "bench" builds them.</description>

  <properties>
    <exec.skip>false</exec.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>multicut</groupId>
      <artifactId>multicut-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>multicut</groupId>
      <artifactId>multicut-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>multicut</groupId>
      <artifactId>multicut-cli</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- The driver comes with Neo4j. A second one would mix two versions of Netty. -->
        <exclusion>
          <groupId>org.neo4j.driver</groupId>
          <artifactId>neo4j-java-driver</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j</artifactId>
      <version>${neo4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>${jgrapht.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>${playwright.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <workingDirectory>${root}</workingDirectory>
          <!-- A JVM of its own with a fixed heap: a growing one disturbs the timings. -->
          <commandlineArgs>-Xms4g -Xmx4g -XX:+AlwaysPreTouch -classpath %classpath multicut.bench.Bench ${bench}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
