<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.decorum</groupId>
    <artifactId>decorum</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>decorum-spark</artifactId>
  <description>Extraction on a Spark cluster; optional, and no other module depends on it</description>

  <properties>
    <!-- Where a checkout looks for the module, whichever profile has built it. -->
    <module.folder>${project.basedir}/target</module.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.decorum</groupId>
      <artifactId>decorum-analysis</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <!-- They would end up among Spark's own jars. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>decorum-spark</finalName>
    <plugins>
      <!-- Both steps come before the tests, which run the module as a user does. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>process-classes</phase>
            <configuration>
              <outputDirectory>${module.folder}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>minimal-spark</id>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <excludeGroupIds>dev.decorum</excludeGroupIds>
              <stripVersion>true</stripVersion>
              <prependGroupId>true</prependGroupId>
              <outputDirectory>${module.folder}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
