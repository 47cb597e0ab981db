<?xml version="1.0" encoding="UTF-8"?>
<!-- "mvn -f deploy/s3a.xml" puts Hadoop's S3 connector, of 700 MB, into connectors/. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.mmsweep</groupId>
  <artifactId>s3a</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <properties>
    <!-- That of Spark's hadoop-client-api jar. -->
    <hadoop.version>3.5.0</hadoop.version>
    <connectors>${project.basedir}/../connectors</connectors>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-aws</artifactId>
      <version>${hadoop.version}</version>
    </dependency>
  </dependencies>
  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>${connectors}</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
