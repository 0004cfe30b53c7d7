<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.decorum</groupId>
    <artifactId>decorum</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>decorum-analysis</artifactId>
  <description>The pipeline from sources to reports, and its cache</description>

  <dependencies>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-facts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-datalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-souffle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
      <!-- It would only ask the terminal for its width. -->
      <exclusions>
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
