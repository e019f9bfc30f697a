<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-library</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../packaging/library/pom.xml</relativePath>
  </parent>

  <artifactId>udfs-builtin</artifactId>
  <description>Built-in functions, casts, coercion and expression evaluation.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>udfs-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>third-party</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>core-rdd</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
