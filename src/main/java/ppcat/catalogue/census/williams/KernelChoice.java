package ppcat.catalogue.census.williams;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;

/**
 * The fastest kernel that this Java can run.
 *
 * @param whyNoVectors the reason, if that is the one on 64-bit words
 */
public record KernelChoice(SieveKernel kernel, Optional<String> whyNoVectors) {
  public static final String VECTOR_MODULE = "jdk.incubator.vector";

  /**
   * {@code --add-modules} would print a warning at every start, and a bare jar cannot ask for it.
   * So the module is loaded as the JDK loads its agents, through an internal class that the jar's
   * manifest exports.
   */
  public static KernelChoice fastest() {
    if ("false".equals(System.getProperty("ppcat.vector"))) {
      return words("ppcat.vector is false");
    }
    try {
      if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR_MODULE);
      }
      Class<?> vectors = Class.forName(KernelChoice.class.getPackageName() + ".VectorKernel");
      return new KernelChoice(
          vectors.asSubclass(SieveKernel.class).getDeclaredConstructor().newInstance(),
          Optional.empty());
    } catch (InvocationTargetException e) {
      return words(String.valueOf(e.getTargetException().getMessage()));
    } catch (ReflectiveOperationException | LinkageError e) {
      return words("Java's Vector API did not load; try the option --add-modules=" + VECTOR_MODULE);
    }
  }

  private static KernelChoice words(String reason) {
    return new KernelChoice(new WordKernel(), Optional.of(reason));
  }
}
