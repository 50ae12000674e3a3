<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.aleng</groupId>
    <artifactId>aleng-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>aleng-dialects</artifactId>
  <name>Alang, Axe, Cicinlang and lns</name>

  <dependencies>
    <dependency>
      <groupId>org.aleng</groupId>
      <artifactId>aleng-language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- As in the language module, and for its reasons. -->
            <arg>-Atruffle.dsl.SuppressWarnings=truffle-inlining,truffle-sharing,truffle-neverdefault,truffle-interpreted-performance,truffle-static-method</arg>
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
