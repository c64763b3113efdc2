<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.subscale</groupId>
    <artifactId>plugins</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solver-multifrontal</artifactId>
  <description>Multifrontal LU with nested dissection, the default solver</description>

  <properties>
    <test.jvm>-XX:+UseSerialGC --add-modules jdk.incubator.vector</test.jvm>
    <test.jit/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.subscale</groupId>
      <artifactId>parallel</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.subscale</groupId>
      <artifactId>linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
