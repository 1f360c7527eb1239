package ppcat.base.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * The cluster that the user asked for, checked as far as that can be done without Spark.
 *
 * @param url Spark's master URL
 * @param settings Spark's properties, from --conf
 * @param waitSeconds how long the cluster may be without an executor
 */
public record ClusterRequest(String url, Map<String, String> settings, int waitSeconds) {
  public static final String WAIT_SETTING = "spark.ppcat.waitSeconds";

  private static final String USUAL_WAIT = "40";
  private static final int MILLISECONDS_TO_CONNECT = 10_000;
  private static final String STANDALONE = "spark://";
  private static final String LOCAL = "local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*[1-9]\\d{0,3})?])?";
  private static final String OTHER_MANAGERS = "yarn|k8s://.+|local-cluster\\[\\d+(, *\\d+){2}]";

  /** Fails on a malformed URL, or a setting that is not KEY=VALUE. */
  public static ClusterRequest of(String url, List<String> assignments) {
    if (!url.matches(LOCAL) && !url.matches(OTHER_MANAGERS) && masters(url).isEmpty()) {
      throw Failure.badInput(
          "'%s' is not a Spark master URL; --cluster takes one such as spark://host:7077 or local[2]"
              .formatted(Texts.excerpt(url)));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2 || !sides[0].matches("spark\\.\\S+")) {
        throw Failure.badInput(
            "--conf takes one of Spark's settings, such as spark.executor.memory=4g, not '%s'"
                .formatted(Texts.excerpt(assignment)));
      }
      settings.put(sides[0], sides[1]);
    }
    if (settings.containsKey("spark.master")) {
      throw Failure.badInput("give the master with --cluster, not with --conf spark.master");
    }
    String wait = settings.getOrDefault(WAIT_SETTING, USUAL_WAIT);
    if (!wait.matches("[1-9]\\d{0,6}")) {
      throw Failure.badInput(WAIT_SETTING + " must be a whole number from 1 to 9999999");
    }
    return new ClusterRequest(url, Map.copyOf(settings), Integer.parseInt(wait));
  }

  /** Whether Spark runs the slices inside this process. */
  public boolean isLocal() {
    return url.matches(LOCAL);
  }

  /** Whether the master is in this process or on loopback, where no other machine can join it. */
  public boolean staysOnThisMachine() {
    List<URI> masters = masters(url);
    return masters.isEmpty() ? isLocal() : masters.stream().allMatch(ClusterRequest::isLoopback);
  }

  private static boolean isLoopback(URI master) {
    InetAddress address = new InetSocketAddress(master.getHost(), master.getPort()).getAddress();
    return address != null && address.isLoopbackAddress();
  }

  /** Fails if no standalone master listens at the URL. Spark would take a minute to find that. */
  void checkMasterListens() {
    List<URI> masters = masters(url);
    List<String> reasons = new ArrayList<>();
    for (URI master : masters) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(master.getHost(), master.getPort()),
            MILLISECONDS_TO_CONNECT / masters.size());
        return;
      } catch (IOException e) {
        reasons.add(e instanceof UnknownHostException ? "unknown host" : e.getMessage());
      }
    }
    if (!masters.isEmpty()) {
      throw silentMaster(String.join(", ", reasons));
    }
  }

  public Failure silentMaster(String reason) {
    return Failure.environment(
        "no Spark master answers at %s (%s); check that it runs, and use the URL from its log"
            .formatted(url, reason));
  }

  /** The masters in spark://host:port,host:port, and none for any other text. */
  private static List<URI> masters(String url) {
    if (!url.startsWith(STANDALONE)) {
      return List.of();
    }
    List<URI> masters = new ArrayList<>();
    for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
      try {
        URI master = new URI(STANDALONE + address);
        if (!address.equals(master.getHost() + ":" + master.getPort())
            || master.getPort() < 1
            || master.getPort() > 65_535) {
          return List.of();
        }
        masters.add(master);
      } catch (URISyntaxException e) {
        return List.of();
      }
    }
    return masters;
  }
}
