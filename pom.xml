<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>ppcat</groupId>
  <artifactId>ppcat</artifactId>
  <!-- The one place for the version. A test holds CITATION.cff to it. -->
  <version>0.4.0</version>
  <name>ppcat</name>
  <description>Catalogues, checks and proves results on permutation polynomials over finite fields</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A fixed date in the jars makes two builds of the same sources identical. -->
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <h2.version>2.5.252</h2.version>
    <!-- From 3.20 on it needs Java 21. -->
    <jooq.version>3.19.40</jooq.version>
    <jline.version>4.7.0</jline.version>
    <formatter.version>1.28.0</formatter.version>
    <!-- The profile coverage puts its agent here. -->
    <coverage.agent/>
    <!-- The tag of the tests that Surefire and Failsafe leave to the profile large. -->
    <excludedGroups>large</excludedGroups>
    <!-- Small tests end before Java's optimising compiler has paid for itself. -->
    <test.compiler>-XX:TieredStopAtLevel=1</test.compiler>
    <test.java>-XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -XX:+UseParallelGC -XX:+UseTransparentHugePages ${test.compiler} -Dtest.compiler=${test.compiler} -Xmn256m -Xmx1g -Djava.awt.headless=true</test.java>
    <!-- The longest *IT should start first. That is TerminalIT, or with the profile large ClusterIT. -->
    <it.order>reversealphabetical</it.order>
    <jmh.version>1.37</jmh.version>
    <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=ppcat -XepOpt:NullAway:UnannotatedSubPackages=ppcat.catalogue.jooq -XepOpt:NullAway:AcknowledgeRestrictiveAnnotations=true -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Mixin,picocli.CommandLine.Spec</errorprone>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <!-- jqwik 1.9 runs on the platform of JUnit 5. -->
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>${h2.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jooq</groupId>
      <artifactId>jooq</artifactId>
      <version>${jooq.version}</version>
    </dependency>
    <dependency>
      <!-- jOOQ's classes carry its annotations, and javac warns if it cannot see them. -->
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
      <version>4.0.6</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.1</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.20</version>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <version>2.5.8</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- It stays at 1.9.3, since 1.10 prints unrelated text into the build's output. -->
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>ppcat</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>schema</directory>
        <targetPath>ppcat/schema</targetPath>
      </resource>
      <resource>
        <directory>data</directory>
        <targetPath>ppcat/data</targetPath>
        <includes>
          <include>**/*.txt</include>
          <include>**/*.sql</include>
          <include>families.csv</include>
        </includes>
      </resource>
      <resource>
        <directory>licenses</directory>
        <targetPath>META-INF/third-party</targetPath>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <!-- Otherwise a second build would shade the jar that the first one shaded. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>

      <plugin>
        <groupId>org.jooq</groupId>
        <artifactId>jooq-codegen-maven</artifactId>
        <version>${jooq.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <logging>WARN</logging>
          <jdbc>
            <driver>org.h2.Driver</driver>
            <url>jdbc:h2:mem:schema;INIT=RUNSCRIPT FROM './schema/tables.sql'\;RUNSCRIPT FROM './schema/kept.sql'</url>
          </jdbc>
          <generator>
            <database>
              <inputSchema>PUBLIC</inputSchema>
              <outputSchemaToDefault>true</outputSchemaToDefault>
              <includes>CATALOGUE|FIELD|PAIR|ORBIT|KEPT_RUN</includes>
            </database>
            <generate>
              <indexes>false</indexes>
              <relations>false</relations>
            </generate>
            <target>
              <packageName>ppcat.catalogue.jooq</packageName>
            </target>
          </generator>
        </configuration>
      </plugin>

      <plugin>
        <!-- The benchmarks compile with the tests, so that they cannot rot. src/bench/run runs them. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/bench/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>third-party-notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includes>META-INF/*LICENSE*,META-INF/NOTICE*</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <outputDirectory>${project.build.outputDirectory}/META-INF/third-party</outputDirectory>
              <!-- Always, since the compiler may have emptied that directory. -->
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF/third-party</outputDirectory>
              <excludedScopes>test,provided</excludedScopes>
              <force>true</force>
              <sortArtifactByName>true</sortArtifactByName>
              <failOnMissing>true</failOnMissing>
              <failOnBlacklist>true</failOnBlacklist>
              <!-- Those whose texts are in licenses/, under the names of their files. -->
              <includedLicenses>Apache-2.0|BSD-3-Clause|CC0-1.0|LGPL-2.1|MIT|MPL-2.0</includedLicenses>
              <licenseMerges>
                <licenseMerge>Apache-2.0|Apache License, Version 2.0|Apache License 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                <licenseMerge>BSD-3-Clause|The BSD License</licenseMerge>
                <licenseMerge>CC0-1.0|CC0</licenseMerge>
                <licenseMerge>LGPL-2.1|GNU Lesser General Public Licence|GNU Lesser General Public License 2.1</licenseMerge>
                <licenseMerge>MIT|MIT License</licenseMerge>
                <licenseMerge>MPL-2.0|MPL 2.0</licenseMerge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- These two wait for verify, so that the launcher's build does not. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <sourceFileIncludes>
            <include>ppcat/field/*.java</include>
            <include>ppcat/trinomial/*.java</include>
          </sourceFileIncludes>
          <doclint>all</doclint>
          <failOnWarnings>true</failOnWarnings>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <showWarnings>true</showWarnings>
              <excludes>
                <exclude>**/VectorKernel.java</exclude>
              </excludes>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-Xlint:all,-processing,-classfile,-serial,-path</arg>
                <arg>-XDstringConcat=inline</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>${errorprone}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <!-- javac always warns of an incubating module, so its one user is compiled apart. -->
            <id>vector-kernel</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/VectorKernel.java</include>
              </includes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>${errorprone}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-Xlint:rawtypes,unchecked</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <argLine>@{coverage.agent} ${test.java} -Dppcat.secondsToSample=300 --add-exports java.base/jdk.internal.module=ALL-UNNAMED</argLine>
          <excludes>
            <exclude>**/jmh_generated/**</exclude>
          </excludes>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- These are under META-INF/third-party, each with its library's name. -->
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>ppcat.Main</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                    <!-- For KernelChoice, which loads the Vector API. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                    <!-- For Spark's driver, whose own launcher would open these. -->
                    <Add-Opens>java.base/java.lang java.base/java.lang.invoke java.base/java.lang.reflect java.base/java.io java.base/java.net java.base/java.nio java.base/java.util java.base/java.util.concurrent java.base/java.util.concurrent.atomic java.base/jdk.internal.ref java.base/sun.nio.ch java.base/sun.nio.cs</Add-Opens>
                    <!-- For JLine on newer Java. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <!-- Tests named *IT run the packaged jar as a process. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <forkCount>2</forkCount>
          <runOrder>${it.order}</runOrder>
          <argLine>${test.java}</argLine>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>${formatter.version}</version>
              <reflowLongStrings>true</reflowLongStrings>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>config/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>src</sourceDirectory>
          </sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
          <violationSeverity>warning</violationSeverity>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The formatter uses javac's insides, and no one version runs on both 17 and 25. -->
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>

    <profile>
      <!-- mvn -Plarge verify adds the cluster, the repeated kills and the largest fields. -->
      <id>large</id>
      <properties>
        <excludedGroups/>
        <test.compiler>-XX:CompileThresholdScaling=8</test.compiler>
        <it.order>alphabetical</it.order>
      </properties>
      <build>
        <plugins>
          <plugin>
            <!-- Fetches Spark and builds the runner on it. This comes after package, which needs neither. -->
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.9.1</version>
            <executions>
              <execution>
                <id>spark</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <pom>src/spark/pom.xml</pom>
                  <goals>
                    <goal>package</goal>
                  </goals>
                  <noLog>true</noLog>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- mvn -Pcoverage test writes target/site/jacoco/index.html. -->
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <configuration>
              <propertyName>coverage.agent</propertyName>
              <includes>
                <include>ppcat/**</include>
              </includes>
              <excludes>
                <exclude>ppcat/catalogue/jooq/**</exclude>
              </excludes>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>prepare-agent</goal>
                </goals>
              </execution>
              <execution>
                <id>report</id>
                <phase>test</phase>
                <goals>
                  <goal>report</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- mvn -Pmutation test-compile pitest:mutationCoverage writes target/pit-reports. -->
      <id>mutation</id>
      <properties>
        <!-- Or audit. One at a time, or a cached catalogue of one mutant could fail the next. -->
        <mutated>census</mutated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <class>ppcat.catalogue.${mutated}.*</class>
              </targetClasses>
              <targetTests>
                <class>ppcat.catalogue.${mutated}.*Test</class>
              </targetTests>
              <excludedGroups>large,not-for-mutants</excludedGroups>
              <threads>2</threads>
              <timeoutConstant>2000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>-Xmx1g</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED</arg>
              </jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
