<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java runtime with JavaFX, and the class-data archive that makes it start quickly. -->
<project name="runtime" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="modules"
    value="java.base,java.desktop,java.logging,java.sql,java.xml,jdk.management,jdk.unsupported,javafx.controls,info.picocli,com.fasterxml.jackson.databind"/>

  <!-- Built into the runtime, so that every launcher has them. Compressed pointers are named because
    a very large machine would otherwise drop them, and the class-data archive with them. -->
  <property name="options"
    value="-XX:MaxRAMPercentage=50 -XX:+UseCompressedOops -XX:-UsePerfData -Dfile.encoding=UTF-8 -Xlog:disable -Xlog:all=error:stderr -Xlog:cds*=off:stderr"/>

  <property name="option.files" value="runtime.options linux/runtime.options" if:set="linux"/>
  <property name="option.files" value="runtime.options"/>
  <loadresource property="tuning">
    <concat><filelist dir="${basedir}/jlink" files="${option.files}"/></concat>
    <filterchain>
      <striplinecomments><comment value="#"/></striplinecomments>
      <ignoreblank/>
      <prefixlines prefix=" "/>
      <striplinebreaks/>
    </filterchain>
  </loadresource>

  <property name="linked" location="${work}/linked-from-${java.runtime.version}"/>
  <uptodate property="runtime.current" targetfile="${linked}">
    <srcfiles dir="${basedir}" includes="pom.xml jlink/*.xml jlink/**/runtime.options"/>
  </uptodate>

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
      <arg value="--add-options=${options}${tuning}${jdk.options}"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${runtime}"/>
    </exec>
    <copy todir="${runtime}/${natives.folder}"><fileset dir="${work}/natives"/></copy>
  </target>

  <!-- The archive holds the JDK's and JavaFX's classes, and works wherever the image goes. It is dumped
    from a list, with no program running. One made at a program's exit (-XX:ArchiveClassesAtExit) keeps
    the mark of each method that was waiting to be compiled, which then never is (JDK-8306460). -->
  <target name="share-runtime" unless="runtime.kept">
    <copy file="${runtime}/lib/classlist" tofile="${work}/classes"/>
    <!-- Opens the window with no display, up to its first chart. Where that cannot be done, for want
      of fonts say, the image is only slower to start. -->
    <exec executable="${runtime}/bin/java" timeout="120000" output="${work}/rehearsal.log"
      resultproperty="ignored">
      <env key="SAIROD_DATA" file="${work}/home"/>
      <arg value="-XX:DumpLoadedClassList=${work}/classes"/>
      <arg line="-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw"/>
      <arg line="-Dheadless.geometry=1366x768-32 -Dsairod.quitAfterFirstChart=true -jar"/>
      <arg file="${image}/app/sairod.jar"/>
    </exec>
    <exec executable="${runtime}/bin/java" output="${work}/share-runtime.log" resultproperty="ignored">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${work}/classes"/>
    </exec>
    <touch file="${linked}"/>
  </target>
</project>
