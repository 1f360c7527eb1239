package ppcat.base.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** What is refused before Spark is loaded. */
class ClusterRequestTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("catalogue"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate --cluster 127.0.0.1:7077 | not a Spark master URL",
        "generate --cluster spark://127.0.0.1 | not a Spark master URL",
        "generate --cluster spark://127.0.0.1:99999 | not a Spark master URL",
        "generate --cluster spark://127.0.0.1:7077/path | not a Spark master URL",
        "generate --cluster spark://127.0.0.1:7077, | not a Spark master URL",
        "search --cluster local[0] aX | not a Spark master URL",
        "generate --cluster local --conf spark.ui.enabled | --conf takes",
        "generate --cluster local --conf executor.memory=1g | --conf takes",
        "generate --cluster local --conf spark.master=local | with --cluster",
        "generate --cluster local --conf spark.ppcat.waitSeconds=0 | whole number",
        "generate --conf spark.ui.enabled=true | needs --cluster",
        "generate --cluster local --threads 2 | spark.cores.max",
        "check --cluster local a=b | only with --poly"
      })
  void badInputIsRefusedAndChangesNothing(String command, String message) {
    assertThat(cli.run(command.split(" ")).fails(2)).contains(message);
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @Test
  void aMasterThatIsNotThereIsAFaultOfTheEnvironment() throws IOException {
    // The socket never listens, and keeps anything else from listening on its port.
    try (Socket holder = new Socket()) {
      holder.bind(new InetSocketAddress(StandaloneCluster.HOST, 0));
      String url = "spark://" + StandaloneCluster.HOST + ":" + holder.getLocalPort();
      assertThat(cli.run("generate", "--cluster", url).fails(3))
          .contains("no Spark master answers at " + url);
    }
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "local | true",
        "local[*] | true",
        "local[2,3] | true",
        "local-cluster[2,1,1024] | false",
        "spark://a:7077,b.example:7078 | false",
        "spark://[::1]:7077 | false",
        "yarn | false"
      })
  void eachKindOfUrlIsReadAndTheLastValueOfASettingCounts(String url, boolean local) {
    ClusterRequest request = ClusterRequest.of(url, List.of("spark.a=1", "spark.a=-Db=c"));
    assertThat(request.isLocal()).isEqualTo(local);
    assertThat(request.settings()).isEqualTo(Map.of("spark.a", "-Db=c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "local[2] | true",
        "spark://localhost:7077 | true",
        "spark://127.0.1.1:7077,[::1]:7077 | true",
        "spark://127.0.0.1:7077,192.0.2.1:7077 | false",
        "yarn | false"
      })
  void workStaysOnThisMachineOnlyIfEveryMasterDoes(String url, boolean stays) {
    assertThat(ClusterRequest.of(url, List.of()).staysOnThisMachine()).isEqualTo(stays);
  }
}
