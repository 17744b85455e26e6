<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java runtime with JavaFX, and the class-data archives that make it start quickly. -->
<project name="runtime" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="modules"
    value="java.base,java.desktop,java.logging,java.sql,java.xml,jdk.management,jdk.unsupported,javafx.controls,info.picocli,com.fasterxml.jackson.databind"/>

  <!-- Built into the runtime, so that every launcher has them. Compressed pointers are named because
    a very large machine would otherwise drop them, and the class-data archives with them. -->
  <property name="options"
    value="-XX:MaxRAMPercentage=50 -XX:+UseCompressedOops -XX:-UsePerfData -Dfile.encoding=UTF-8 -Xlog:disable -Xlog:all=error:stderr -Xlog:cds*=off:stderr"/>

  <loadfile property="system.options" srcfile="${basedir}/jlink/linux/priorities.options" if:set="linux">
    <filterchain>
      <striplinecomments><comment value="#"/></striplinecomments>
      <prefixlines prefix=" "/>
      <striplinebreaks/>
    </filterchain>
  </loadfile>
  <property name="system.options" value=""/>

  <property name="linked" location="${work}/linked-from-${java.runtime.version}"/>
  <uptodate property="runtime.current" targetfile="${linked}">
    <srcfiles dir="${basedir}" includes="pom.xml jlink/*.xml jlink/linux/priorities.options"/>
  </uptodate>

  <!-- Opens the window with no display, up to its first chart. Where that cannot be done, for want
    of fonts say, the image is only slower to start. -->
  <macrodef name="rehearse">
    <attribute name="recording"/>
    <sequential>
      <delete dir="${work}/home" quiet="true"/>
      <exec executable="${runtime}/bin/java" timeout="120000" output="${work}/rehearsal.log"
        append="true" resultproperty="ignored">
        <env key="SAIROD_DATA" file="${work}/home"/>
        <arg value="@{recording}"/>
        <arg line="-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw"/>
        <arg line="-Dheadless.geometry=1366x768-32 -Dsairod.quitAfterFirstChart=true -jar"/>
        <arg file="${image}/app/sairod.jar"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="runtime" depends="find-runtime, javafx-modules, link, share-runtime"/>

  <target name="find-runtime">
    <condition property="runtime.kept">
      <and>
        <isset property="runtime.current"/>
        <available file="${runtime}/release"/>
      </and>
    </condition>
  </target>

  <!-- Monocle draws with no display. Patching it in at launch would turn class-data sharing off, so
    it is added to JavaFX's module here. Native libraries go beside the runtime's own, or JavaFX
    would unpack them into each user's home folder. -->
  <target name="javafx-modules" unless="runtime.kept">
    <delete dir="${work}" quiet="true"/>
    <restrict id="javafx">
      <path path="${runtime.jars}"/>
      <name regex="javafx-[a-z]+-[0-9.]+-[^/\\]+$"/>
    </restrict>
    <copy todir="${work}/modules">
      <resources refid="javafx"/>
      <regexpmapper from="javafx-([a-z]+)-[^/\\]+$" to="\1.jar"/>
    </copy>
    <unzip src="${work}/modules/graphics.jar" dest="${work}/natives">
      <patternset includes="*.so *.dylib *.dll"/>
    </unzip>
    <move file="${work}/modules/graphics.jar" todir="${work}"/>
    <zip destfile="${work}/modules/graphics.jar" compress="false">
      <zipfileset src="${work}/graphics.jar" excludes="*.so *.dylib *.dll *.jar"/>
      <zipfileset src="${org.testfx:openjfx-monocle:jar}" includes="com/sun/glass/ui/monocle/**"/>
    </zip>
    <!-- Updating the descriptor makes the jar tool list the module's packages anew. -->
    <unzip src="${work}/graphics.jar" dest="${work}">
      <patternset includes="module-info.class"/>
    </unzip>
    <exec executable="${java.home}/bin/jar" dir="${work}" failonerror="true">
      <arg line="-u0f modules/graphics.jar module-info.class"/>
    </exec>
  </target>

  <target name="link" unless="runtime.kept">
    <copy todir="${work}/modules" flatten="true"><resources refid="linked.libraries"/></copy>
    <delete dir="${runtime}" quiet="true"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
      <arg value="--module-path=${work}/modules"/>
      <arg value="--add-modules=${modules}"/>
      <arg value="--add-options=${options}${system.options}"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${runtime}"/>
    </exec>
    <copy todir="${runtime}/lib" unless:set="windows"><fileset dir="${work}/natives"/></copy>
    <copy todir="${runtime}/bin" if:set="windows"><fileset dir="${work}/natives"/></copy>
  </target>

  <!-- The runtime's own archive, of the JDK's and JavaFX's classes, works wherever the image goes. -->
  <target name="share-runtime" unless="runtime.kept">
    <copy file="${runtime}/lib/classlist" tofile="${work}/classes"/>
    <rehearse recording="-XX:DumpLoadedClassList=${work}/classes"/>
    <exec executable="${runtime}/bin/java" output="${work}/share-runtime.log" resultproperty="ignored">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${work}/classes"/>
    </exec>
    <touch file="${linked}"/>
  </target>

  <!-- Java 17 ties this second archive to the jars' paths, and ignores it once the image has moved. -->
  <target name="share-application">
    <rehearse recording="-XX:ArchiveClassesAtExit=${image}/app/sairod.jsa"/>
  </target>
</project>
