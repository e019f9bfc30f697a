<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-library</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../packaging/library/pom.xml</relativePath>
  </parent>

  <artifactId>datasources-jdbc</artifactId>
  <description>Tables of MySQL, MariaDB, PostgreSQL and other databases. The driver is the user's to add.</description>

  <properties>
    <implementation.only>false</implementation.only>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>udfs-builtin</artifactId>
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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
