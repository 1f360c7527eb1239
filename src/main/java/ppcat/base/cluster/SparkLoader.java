package ppcat.base.cluster;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.work.Runner;

/**
 * Loads Spark into the running process, so the shell can use a cluster as the command line does.
 * Spark sees the JDK, its own jars and ppcat's classes. It does not see the libraries in ppcat's
 * jar, some of which it has in other versions.
 */
public final class SparkLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  /** Spark has global state and native libraries, so a process loads it once. */
  private static @Nullable SparkLoader loaded;

  private final SparkFiles files;

  private SparkLoader(SparkFiles files) {
    super(
        Stream.concat(Stream.of(files.runner()), files.spark().stream())
            .map(SparkLoader::url)
            .toArray(URL[]::new),
        getPlatformClassLoader());
    this.files = files;
  }

  /** A runner on the cluster, which the caller closes. */
  public static synchronized Runner connect(ClusterRequest request, Consumer<String> notes) {
    request.checkMasterListens();
    SparkLoader loader = loaded == null ? new SparkLoader(SparkFiles.find()) : loaded;
    loaded = loader;
    try {
      return loader
          .loadClass("ppcat.spark.SparkConnector")
          .asSubclass(ClusterConnector.class)
          .getConstructor()
          .newInstance()
          .connect(request, List.of(loader.files.ppcat(), loader.files.runner()), notes);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw Failure.environment(
          "cannot load Spark (%s); check SPARK_HOME, and remove %s to have it made again"
              .formatted(e, loader.files.runner().getParent()));
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return name.startsWith("ppcat.") && !name.startsWith("ppcat.spark.")
        ? SparkLoader.class.getClassLoader().loadClass(name)
        : super.findClass(name);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }
}
