<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lambdajs</groupId>
    <artifactId>lambdajs-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lambdajs-example-rule</artifactId>
  <name>LambdaJS example: a TypeScript rule</name>
  <description>A TypeScript rule with its generated types, and a test that reports its coverage.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lambdajs</groupId>
      <artifactId>lambdajs-jsr223</artifactId>
    </dependency>
  </dependencies>
</project>
