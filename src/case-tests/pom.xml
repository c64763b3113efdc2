<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.subscale</groupId>
    <artifactId>subscale</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>case-tests</artifactId>
  <description>Tests that solve case files with the built-in plugins</description>

  <properties>
    <bnd.skip>true</bnd.skip>
    <maven.install.skip>true</maven.install.skip>
    <test.jit/>
  </properties>

  <dependencies>
    <dependency><groupId>io.subscale</groupId><artifactId>api</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>engine</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>casefile</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>element-p1</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>element-p2</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>element-q1</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>element-q2</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>limiter-afc</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-gmsh</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-openfoam</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-rectangle</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-refine</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-selafin</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-sms</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-ugrid</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>mesh-vtk</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>solver-multifrontal</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>stabilization-supg</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>tau-codina</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>tau-generalized-1d</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>tau-spectral</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>tau-wall-aware</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>writer-png</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.subscale</groupId><artifactId>writer-vtu</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
