<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>inlay-annotations</artifactId>
  <name>Inlay annotations</name>
  <description>The annotations that describe layouts, matchers and kernels.</description>

  <properties>
    <internal>false</internal>
    <!-- No element of an annotation can be null, and users should not need JSpecify to read these. -->
    <nullaway.flags>-XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:OFF</nullaway.flags>
  </properties>
</project>
