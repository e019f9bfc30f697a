<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sql-api</artifactId>
  <description>Sessions, Datasets and commands: what an application depends on.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-exec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-arrow</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx2g -Dfile.encoding=UTF-8 --add-opens=java.base/java.nio=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
