<?xml version="1.0" encoding="UTF-8"?>
<!--
  The jbml-compile task, for Ant 1.9.1 or later. Declare it with

    <taskdef file="path/to/antlib.xml"/>

  It runs jbml from the PATH, or the program that the property jbml.executable names.
-->
<antlib xmlns:if="ant:if" xmlns:unless="ant:unless">
  <macrodef name="jbml-compile" description="Compiles JBML forms">
    <attribute name="projectfile" description="The file that holds the jbproject element"/>
    <attribute name="validate" default="true" description="Whether to validate against the schema"/>
    <attribute name="failonerror" default="false" description="Whether errors stop the build, as fatal ones do"/>
    <element name="jbml-files" implicit="true" optional="true" description="The forms; all, if there are none"/>
    <sequential>
      <property name="jbml.executable" value="jbml"/>
      <apply taskname="jbml-compile" executable="${jbml.executable}" parallel="true" failonerror="true" ignoremissing="false">
        <arg value="compile"/>
        <arg value="+f" if:true="@{failonerror}"/>
        <arg value="+n" unless:true="@{validate}"/>
        <arg file="@{projectfile}"/>
        <!-- With no files at all, apply would not run. jbml takes the project file twice as it does once. -->
        <file file="@{projectfile}"/>
        <jbml-files/>
      </apply>
    </sequential>
  </macrodef>
</antlib>
