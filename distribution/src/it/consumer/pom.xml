<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- No part of the build: .ci/check-packages copies it out, and builds it as a user would. -->
  <groupId>com.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.enginesql</groupId>
        <artifactId>engine-sql-bom</artifactId>
        <version>${engine.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Versions that the engine could not run on, first on the class path. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>16.0.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.2.3</version>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
      <version>4.5.3</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-api</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>optional-artifacts</id>
      <dependencies>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>cluster-spark</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>datasources-hadoop</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>datasources-hbase</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>datasources-hive</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>datasources-jdbc</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>datasources-orc</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>sql-jdbc</artifactId>
        </dependency>
        <dependency>
          <groupId>io.enginesql</groupId>
          <artifactId>web-ui</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
