<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.soilcheck</groupId>
    <artifactId>soilcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>soilcheck-rules</artifactId>
  <packaging>kjar</packaging>
  <description>Every decision, as DRL, with the facts that it matches.</description>

  <dependencies>
    <dependency>
      <groupId>org.soilcheck</groupId>
      <artifactId>soilcheck-specs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.soilcheck</groupId>
      <artifactId>soilcheck-calc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.drools</groupId>
      <artifactId>drools-engine</artifactId>
      <version>${drools.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.kie</groupId>
        <artifactId>kie-maven-plugin</artifactId>
        <version>${drools.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
