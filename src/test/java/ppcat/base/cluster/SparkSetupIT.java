package ppcat.base.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** Where Spark comes from, and what the user is told when it cannot be had. */
class SparkSetupIT {
  /** A built project without Spark, whose Maven cannot fetch it. */
  private static final String PROJECT =
      """
      unset SPARK_HOME SPARK_LOCAL_IP
      mkdir -p bin 'my project'/{src,target}; cd 'my project'
      cp -r '%s' src; cp "$JAR" target; JAR=$PWD/target/ppcat.jar
      printf '#!/bin/sh\\necho no route; exit 1\\n' > ../bin/mvn; chmod +x ../bin/mvn
      PATH=$PWD/../bin:$PATH; export JAVA_HOME=${JAVA%%/bin/java}
      """
          .formatted(Path.of("src/spark").toAbsolutePath());

  private final Path db = Fixtures.directory().resolve("catalogue");

  @Test
  void aBareJarWithoutSparkSaysWhatItNeeds() {
    assertThat(failure("ppcat generate --cluster local")).contains("use the launcher");
  }

  @Test
  void aSparkHomeWithoutSparkIsNamed() {
    assertThat(failure("SPARK_HOME=/no/such/spark ppcat generate --cluster local"))
        .contains("SPARK_HOME is /no/such/spark");
  }

  @Test
  void aFailedFetchShowsMavensOutput() {
    assertThat(failure("OPTIONS=-Dppcat.home=.; ppcat generate --cluster local"))
        .contains("no route", "cannot get Spark through Maven");
  }

  @Tag("large")
  @Test
  void withSparkHomeMavenIsNotNeededAndTheShellConnectsMoreThanOnce() {
    Cli.Result result =
        Processes.bash(
            db,
            PROJECT
                + """
                export SPARK_HOME='%s'; OPTIONS='-Dppcat.home=. -Xmx1g'
                ppcat generate --n 1
                printf '%%s\\n' '.generate --n 2 --cluster local[2]' \\
                  '.status --fingerprint --format csv' \\
                  '.generate --n 3 --cluster local --conf spark.ui.enabled=maybe' | ppcat
                """
                    .formatted(StandaloneCluster.SPARK_HOME));
    assertThat(result.code()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains("Spark refuses a setting", "spark.ui.enabled");
    assertThat(result.out()).contains(ClusterIT.fingerprint(Fixtures.made("--n 2")));
  }

  private String failure(String command) {
    String message = Processes.bash(db, PROJECT + command).fails(3);
    assertThat(db.getParent().toFile().list()).containsExactlyInAnyOrder("bin", "my project");
    return message;
  }
}
