package ppcat.census.williams;

import java.util.Optional;

/** Finds the fastest kernel that this Java can run. */
public final class Kernels {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Kernels() {}

  /** {@code -Dppcat.vector=false} keeps to words. */
  public static Kernel fastest() {
    boolean allowed = !"false".equals(System.getProperty("ppcat.vector"));
    return (allowed ? vector() : Optional.<Kernel>empty()).orElseGet(WordKernel::new);
  }

  /**
   * {@code --add-modules} would print a warning at every start, and a bare jar cannot ask for it.
   * So the module is loaded as the JDK loads its agents, through an internal class that the jar's
   * manifest exports. Where that does not work, there is no vector kernel.
   */
  static Optional<Kernel> vector() {
    try {
      if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR_MODULE);
      }
      return Optional.of(
          Class.forName("ppcat.census.williams.VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }
}
