<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the licences of all that the image contains, from the jars and the JDK themselves. -->
<project name="licences">
  <property name="licences" location="${image}/licences"/>

  <!-- Some libraries state their licence only at the head of their source files. -->
  <macrodef name="from-source">
    <attribute name="library"/>
    <attribute name="file"/>
    <sequential>
      <concat destfile="${licences}/@{library}.txt" encoding="UTF-8" outputencoding="UTF-8">
        <zipentry name="@{file}">
          <restrict>
            <path path="${plugin.jars}"/>
            <name regex="@{library}-[^/\\]*-sources\.jar$"/>
          </restrict>
        </zipentry>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="(\*/).*" replace="\1" flags="s"/>
          </tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="licences">
    <copy file="jlink/THIRD-PARTY.txt" todir="${licences}"/>
    <concat destfile="${licences}/from-the-jars.txt" encoding="UTF-8" outputencoding="UTF-8"
      filterbeforeconcat="true">
      <restrict>
        <archives><zips><resources refid="libraries"/></zips></archives>
        <name regex="^(META-INF/)?[^/]*(LICENSE|NOTICE)[^/]*$"/>
      </restrict>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\z" replace="&#10;&#10;==========&#10;&#10;"/>
        </tokenfilter>
      </filterchain>
    </concat>
    <from-source library="controlsfx" file="org/controlsfx/control/PopOver.java"/>
    <from-source library="JTransforms" file="org/jtransforms/fft/DoubleFFT_1D.java"/>
    <from-source library="JLargeArrays" file="pl/edu/icm/jlargearrays/LargeArray.java"/>
    <copy todir="${licences}/texts">
      <fileset dir="/usr/share/common-licenses" includes="GPL-2 GPL-3 LGPL-3 CC0-1.0"
        erroronmissingdir="false"/>
      <!-- Debian keeps its JDK's licence here, and other JDKs in runtime/legal. -->
      <mappedresources>
        <fileset dir="${java.home}/docs" includes="copyright" erroronmissingdir="false"/>
        <mergemapper to="OpenJDK"/>
      </mappedresources>
    </copy>
  </target>
</project>
