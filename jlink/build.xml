<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven runs these targets, and passes them its properties and class paths. -->
<project name="sairod" basedir=".." xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="target" location="${project.build.directory}"/>
  <property name="image" location="${target}/sairod"/>
  <property name="work" location="${target}/jlink"/>
  <property name="runtime" location="${image}/runtime"/>

  <import file="systems.xml"/>
  <import file="runtime.xml"/>
  <import file="licences.xml"/>
  <import file="ship.xml"/>

  <target name="image" depends="application, licences, runtime"/>

  <target name="application">
    <delete dir="${image}" excludes="runtime/**" includeemptydirs="true" quiet="true"/>
    <copy todir="${image}/app" flatten="true">
      <file file="${target}/sairod.jar"/>
      <difference>
        <resources refid="libraries"/>
        <resources refid="linked.libraries"/>
      </difference>
    </copy>
    <copy todir="${image}">
      <fileset dir=".">
        <include name="README.md"/>
        <include name="docs/**"/>
        <include name="sample-scenarios/**"/>
        <include name="icons/sairod-256.png"/>
        <include name="icons/sairod.ico" if="windows"/>
        <include name="icons/sairod.icns" if="mac"/>
      </fileset>
      <fileset dir="jlink">
        <include name="bin/sairod" unless="windows"/>
        <include name="bin/sairod.cmd" if="windows"/>
      </fileset>
    </copy>
    <chmod file="${image}/bin/sairod" perm="755"/>
  </target>

  <target name="start" depends="image">
    <exec executable="${image}/bin/sairod" unless:set="windows" resultproperty="exit"
      errorproperty="complaint"/>
    <exec executable="cmd" if:set="windows" resultproperty="exit" errorproperty="complaint">
      <arg value="/c"/>
      <arg file="${image}/bin/sairod.cmd"/>
    </exec>
    <!-- A quiet Maven would otherwise hide why no window opened. -->
    <fail message="${complaint}">
      <condition><isfailure code="${exit}"/></condition>
    </fail>
  </target>

  <restrict id="libraries">
    <path path="${runtime.jars}"/>
    <name name="*.jar"/>
    <not><name regex="(^|[/\\])(javafx-|openjfx-monocle)[^/\\]*$"/></not>
  </restrict>

  <!-- Every command needs these, and they load faster from inside the runtime. The application
    stays on the class path, since ChartFX and its companions are not modules. -->
  <restrict id="linked.libraries">
    <resources refid="libraries"/>
    <name regex="(picocli|jackson-[a-z]+)-[^/\\]*$"/>
  </restrict>
</project>
