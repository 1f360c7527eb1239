package ppcat.catalogue.engine.store;

import java.lang.reflect.Method;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/** Writes an open store out so that a copy of its file opens at exactly this state. */
public final class StoreFlush {
  private StoreFlush() {}

  /**
   * Returns the number of the write. Without the mark of a clean close, H2 would search the file
   * for its last write, and it can settle for the one before in silence.
   */
  public static long asIfClosed(MVStore store) {
    store.commit();
    try {
      Method mark = FileStore.class.getDeclaredMethod("writeCleanShutdown");
      mark.setAccessible(true);
      mark.invoke(store.getFileStore());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot mark the store as whole", e);
    }
    return store.getFileStore().lastChunkVersion();
  }
}
