<?xml version="1.0" encoding="UTF-8"?>
<!-- The image as an archive and as a native installer. -->
<project name="ship" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="release" value="sairod-${project.version}"/>
  <!-- Whoever builds a package maintains it, unless -Dmaintainer gives an address. -->
  <property name="maintainer" value="${user.name}@localhost"/>
  <property name="archive" location="${target}/${release}-${system}-${os.arch}"/>

  <target name="archive" depends="image">
    <patternset id="programs" includes="bin/* runtime/bin/* runtime/lib/jspawnhelper runtime/lib/jexec"/>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:set="windows">
      <tarfileset dir="${image}" prefix="${release}" filemode="755">
        <patternset refid="programs"/>
      </tarfileset>
      <tarfileset dir="${image}" prefix="${release}">
        <patternset><invert refid="programs"/></patternset>
      </tarfileset>
    </tar>
    <zip destfile="${archive}.zip" if:set="windows">
      <zipfileset dir="${image}" prefix="${release}"/>
    </zip>
  </target>

  <target name="installer" depends="image">
    <delete dir="${work}/installer" quiet="true"/>
    <copy todir="${work}/installer">
      <fileset dir="${image}/app" includes="*.jar"/>
      <fileset dir="${image}" includes="README.md docs/** licences/** sample-scenarios/**"/>
    </copy>
    <!-- From there the launcher script finds the runtime as it does in the image. -->
    <copy file="${image}/bin/sairod" todir="${work}/installer" if:set="linux"/>
    <chmod file="${work}/installer/sairod" perm="755"/>
    <exec executable="${java.home}/bin/jpackage" dir="${basedir}" failonerror="true">
      <!-- The usual level is several times slower, for a slightly smaller package. -->
      <env key="DPKG_DEB_COMPRESSOR_LEVEL" value="1"/>
      <arg value="@jlink/${system}/jpackage.options"/>
      <arg line="--main-jar sairod.jar --app-version ${project.version} --description"/>
      <arg value="${project.description}"/>
      <arg value="--linux-deb-maintainer" if:set="linux"/>
      <arg value="${maintainer}" if:set="linux"/>
      <arg value="--vendor"/>
      <arg value="${project.name}"/>
      <arg value="--input"/>
      <arg file="${work}/installer"/>
      <arg value="--runtime-image"/>
      <arg file="${runtime}"/>
      <arg value="--dest"/>
      <arg file="${target}"/>
    </exec>
  </target>
</project>
