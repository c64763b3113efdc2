<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.subscale</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>linalg</artifactId>
  <description>Dense kernels and parallel loops for solvers</description>

  <properties>
    <test.jvm>-XX:+UseSerialGC --add-modules jdk.incubator.vector</test.jvm>
    <test.jit/>
  </properties>

  <dependencies>
    <!-- bnd.bnd copies what is needed of these into the bundle. -->
    <dependency>
      <groupId>dev.ludovic.netlib</groupId>
      <artifactId>blas</artifactId>
      <version>3.2.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.fommil.netlib</groupId>
      <artifactId>core</artifactId>
      <version>1.1.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- No -Werror here: javac 17 always warns of an incubating module, and has no switch for that warning alone. -->
          <compilerArgs combine.self="override">
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
