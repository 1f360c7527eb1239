package ppcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LauncherIT {
  /** A project whose Maven is a stand-in: it talks on standard output and copies the real jar. */
  private static final String PROJECT =
      """
      unset PPCAT_DB JAVA_HOME; export LC_ALL=C
      mkdir -p bin elsewhere 'my project'/{.mvn,schema,src/main,data/paper,licenses}
      cp '%s' 'my project'; touch 'my project'/{pom.xml,data/a.txt,data/a.sql}
      cat > bin/mvn <<'END'
      #!/bin/sh
      echo chatter; echo build >> ../builds
      [ ! -e src/main/broken ] && mkdir -p target && cp "$JAR" target
      END
      chmod +x bin/mvn; PATH=$PWD/bin:$(dirname "$JAVA"):$PATH
      ln -s '../my project/ppcat' bin/link; cd elsewhere
      """;

  @Tag("large")
  @Test
  void itBuildsOnlyWhenSourcesChangeAndWorksFromAnywhere() {
    String steps =
        """
        ../bin/link generate --n 1 > /dev/null
        ../bin/link query --format csv 'select pairs from field'
        ../bin/link export --n 1 --out "$(printf 'caf\\303\\251.csv')"; cat caf*.csv | wc -l; rm caf*
        cat ../builds | wc -l; ls '../my project/data'/*.db
        touch '../my project/src/main/broken'; ../bin/link --version; echo "exit $?"
        cat ../builds | wc -l
        """;
    Cli.Result result =
        Processes.bash(
            Fixtures.directory().resolve("unused"),
            PROJECT.formatted(Path.of("ppcat").toAbsolutePath()) + steps);
    assertThat(result.ok())
        .isEqualTo("pairs\n64\n65\n1\n../my project/data/catalogue.mv.db\nexit 3\n2\n");
    assertThat(result.err()).contains("chatter", "the build failed");
  }

  @Test
  void javasOwnTroublesNeverExitWithOneAndAnotherJavaGetsItsOwnArchive() {
    String steps =
        """
        cat > ../bin/java <<END
        #!/bin/sh
        echo "\\$*" >> "$PWD/calls"
        # The other test makes a real archive, which takes long.
        case "\\$*" in *DumpLoadedClassList* | *Xshare:dump*) exit ;; esac
        exec "$JAVA" "\\$@"
        END
        chmod +x ../bin/java; dumps() { grep -c Xshare:dump calls; }
        JDK_JAVA_OPTIONS=-XX:+UseG1GC ../bin/link --version; echo "exit $?"
        PPCAT_JAVA_OPTS=-Xmx1k ../bin/link --version; echo "exit $?"
        _JAVA_OPTIONS=-Xss1k ../bin/link --version; echo "exit $?"
        echo 'always madvise [never]' > pages; PPCAT_HUGE_PAGES_FILE=pages ../bin/link --version
        tail -1 calls | grep -c HugePages; dumps
        touch -d 2001-01-01 ../bin/java; ../bin/link --version; dumps
        """;
    Cli.Result result =
        Processes.bash(
            Fixtures.directory().resolve("unused"),
            PROJECT.formatted(Path.of("ppcat").toAbsolutePath()) + steps);
    assertThat(result.ok().replaceAll("ppcat .*", "version"))
        .isEqualTo("version\nexit 0\nexit 3\nexit 3\nversion\n0\n1\nversion\n2\n");
    assertThat(result.err()).contains("Java does not start");
  }
}
