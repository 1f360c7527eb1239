package ppcat.base.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/** What being Spark's driver does to ppcat's own process. */
@Tag("large")
class DriverIT {
  /** The state of a listening socket in /proc/net/tcp. */
  private static final String LISTENING = "0A";

  private final Cli cli = new Cli(Fixtures.directory().resolve("catalogue"));

  @Test
  @EnabledOnOs(LINUX)
  void withALocalMasterItListensOnlyOnLoopback() throws IOException {
    assertListensOnlyOnLoopback("local[1]");
  }

  @Test
  @EnabledOnOs(LINUX)
  void soItDoesWithAMasterOnLoopback() throws IOException {
    try (StandaloneCluster cluster = new StandaloneCluster(Fixtures.directory())) {
      assertListensOnlyOnLoopback(cluster.url());
    }
  }

  @Test
  void runningOutOfMemoryUnderALocalMasterIsExplained() {
    // The estimate fits, on one thread. Eight threads with counters for the whole field do not.
    String search =
        "search --yes --cluster local[8] --over F_{2^24} --for 3<=k<=40 --property"
            + " fibre(f)=order(f) --conf spark.ppcat.waitSeconds=600 X^k+X^2+gX";
    ProcessBuilder builder = ClusterIT.driver(cli, search.split(" "));
    builder.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx500m" : word);
    Cli.Result result = Processes.run(builder, "");
    assertThat(result.code()).as(result.err()).isEqualTo(3);
    assertThat(result.err())
        .contains("ran out of memory", "PPCAT_JAVA_OPTS")
        .doesNotContain("spark.executor.memory", "\tat ");
  }

  /** The census would take hours, so the driver stays until it is killed. */
  private void assertListensOnlyOnLoopback(String master) throws IOException {
    String census = "generate --n 13 --yes --conf spark.ppcat.waitSeconds=600 --cluster " + master;
    ProcessBuilder builder = ClusterIT.driver(cli, census.split(" "));
    builder.command().add(1, "-Dppcat.spark.log=info");
    try (Processes.Running driver = Processes.start(builder, "")) {
      // The block manager is the last of the driver's servers to start.
      driver.await(
          "block manager", () -> Processes.read(driver.err()).contains("Initialized BlockManager"));
      assertThat(listeningAddresses(driver.process()))
          .hasSizeGreaterThanOrEqualTo(2)
          .allMatch(InetAddress::isLoopbackAddress);
    }
  }

  private static List<InetAddress> listeningAddresses(Process process) throws IOException {
    Path proc = Path.of("/proc/" + process.pid());
    Set<String> open = new HashSet<>();
    try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(proc.resolve("fd"))) {
      for (Path descriptor : descriptors) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closed) {
          // A file that has just been closed is none of the servers.
        }
      }
    }
    List<InetAddress> addresses = new ArrayList<>();
    for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] cells = line.strip().split(" +");
        if (cells[3].equals(LISTENING) && open.contains("socket:[" + cells[9] + "]")) {
          addresses.add(address(cells[1].substring(0, cells[1].indexOf(':'))));
        }
      }
    }
    return addresses;
  }

  /** Linux prints an address as words of 32 bits, each in the machine's byte order. */
  private static InetAddress address(String hex) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(hex.length() / 2).order(ByteOrder.nativeOrder());
    for (int i = 0; i < hex.length(); i += 8) {
      bytes.putInt(Integer.parseUnsignedInt(hex, i, i + 8, 16));
    }
    return InetAddress.getByAddress(bytes.array());
  }
}
