<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.decorum</groupId>
    <artifactId>decorum</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>decorum-souffle</artifactId>
  <description>Runs a Datalog program on a real Soufflé</description>

  <dependencies>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-datalog</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
