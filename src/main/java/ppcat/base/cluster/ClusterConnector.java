package ppcat.base.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import ppcat.base.work.Runner;

/** What src/spark implements. The jar is built without Spark, so it knows only this interface. */
public interface ClusterConnector {
  /**
   * Returns once the cluster has an executor. The caller closes the runner.
   *
   * @param jars ppcat's own code, which the executors need
   */
  Runner connect(ClusterRequest request, List<Path> jars, Consumer<String> notes);
}
