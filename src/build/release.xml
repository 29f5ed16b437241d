<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archive. The jar lies one folder down, as in a checkout, so both find rules/ in the same way. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 http://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>ventcheck</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>ventcheck.cmd</source>
      <fileMode>0644</fileMode>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/build/starters/start.sh</source>
      <destName>Start Ventcheck</destName>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/build/starters/start.cmd</source>
      <destName>Start Ventcheck.cmd</destName>
      <fileMode>0644</fileMode>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/ventcheck.jar</source>
      <outputDirectory>app</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/ventcheck.bash</source>
      <outputDirectory>completion</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>*.md</include>
        <include>LICENSE</include>
        <include>data/**</include>
        <include>docs/**</include>
        <include>facilities/**</include>
        <include>reports/**</include>
        <include>rules/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>app/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
