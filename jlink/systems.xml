<?xml version="1.0" encoding="UTF-8"?>
<!-- All that depends on the system or on the JDK. A test can name another in these three properties. -->
<project name="systems">
  <property name="for.os" value="${os.name}"/>
  <property name="for.arch" value="${os.arch}"/>
  <property name="for.java" value="${java.specification.version}"/>

  <condition property="windows"><matches string="${for.os}" pattern="^Windows"/></condition>
  <condition property="mac"><matches string="${for.os}" pattern="^Mac"/></condition>
  <condition property="linux"><equals arg1="${for.os}" arg2="Linux"/></condition>
  <condition property="system" value="windows"><isset property="windows"/></condition>
  <condition property="system" value="macos" else="linux"><isset property="mac"/></condition>

  <fail message="OpenJFX 21 has no build for Windows on ARM. Build with an x64 JDK, which Windows runs there too.">
    <condition>
      <and>
        <isset property="windows"/>
        <equals arg1="${for.arch}" arg2="aarch64"/>
      </and>
    </condition>
  </fail>

  <!-- Where JavaFX looks first. On Windows it would go on to PATH, and might load another Java's. -->
  <condition property="natives.folder" value="bin/javafx" else="lib"><isset property="windows"/></condition>

  <!-- From JDK 24 on, JavaFX 21's native code and its use of Unsafe each bring four lines of warning. -->
  <condition property="jdk.options" else=""
    value=" --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow">
    <matches string="${for.java}" pattern="^(2[4-9]|[3-9][0-9])"/>
  </condition>
</project>
