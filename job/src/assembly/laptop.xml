<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs with only a JDK. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>laptop</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>mmsweep</include>
        <include>README.md</include>
        <include>conf/**</include>
        <include>deploy/**</include>
        <include>docs/**</include>
        <include>job/python/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>mmsweep.jar</include>
        <include>jars/*.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
