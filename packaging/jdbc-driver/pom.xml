<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>engine-sql-jdbc</artifactId>
  <description>The embedded JDBC driver and the engine as one jar, for tools.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-jdbc</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
      <!-- These are the server's. -->
      <exclusions>
        <exclusion>
          <groupId>org.apache.hive</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.thrift</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-jdbc</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <!-- A tool may have any SLF4J or none, so ours is relocated and writes to java.util.logging. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
      </plugin>
      <!-- Otherwise a second build would take the first one's result as its input. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <dependencyReducedPomLocation>${project.build.directory}/reduced-pom.xml</dependencyReducedPomLocation>
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify</exclude>
                  <!-- Annotations, which nothing reads at run time. -->
                  <exclude>com.google.errorprone</exclude>
                  <exclude>com.google.j2objc</exclude>
                  <exclude>org.apiguardian</exclude>
                  <exclude>org.checkerframework</exclude>
                  <exclude>javax.annotation</exclude>
                </excludes>
              </artifactSet>
              <relocations combine.children="append">
                <relocation>
                  <pattern>io.airlift.compress.</pattern>
                  <shadedPattern>io.enginesql.shaded.io.airlift.compress.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.parquet.</pattern>
                  <shadedPattern>io.enginesql.shaded.org.apache.parquet.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.brotli.</pattern>
                  <shadedPattern>io.enginesql.shaded.org.brotli.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.mozilla.universalchardet.</pattern>
                  <shadedPattern>io.enginesql.shaded.org.mozilla.universalchardet.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slf4j.</pattern>
                  <shadedPattern>io.enginesql.shaded.org.slf4j.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>shaded.parquet.</pattern>
                  <shadedPattern>io.enginesql.shaded.parquet.</shadedPattern>
                </relocation>
              </relocations>
              <filters combine.children="append">
                <filter>
                  <artifact>io.enginesql:sql-jdbc</artifact>
                  <excludes>
                    <exclude>io/enginesql/server/internal/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
