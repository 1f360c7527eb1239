package ppcat.catalogue.engine.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.h2.engine.Database;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.tx.VersionedValueType;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.mvstore.type.MetaType;
import org.h2.mvstore.type.StringDataType;
import org.h2.result.RowFactory;
import org.h2.result.SearchRow;
import org.h2.value.CompareMode;
import org.h2.value.TypeInfo;
import org.h2.value.Typed;
import org.h2.value.VersionedValue;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.tree.H2PrivateField;

/**
 * The statements that a file would have H2 run, read without letting H2 run anything.
 *
 * <p>On opening a file, even read-only, H2 runs each stored statement as admin, makes an instance
 * of each class that its list of types names, and deserialises its open transactions. This looks at
 * all three through the B-tree store alone.
 *
 * @param version the number of the last write that could be read
 */
public record StoredSchema(long version, List<String> statements) {
  /** The file holds something that no catalogue does. The message names it. */
  public static final class Foreign extends RuntimeException {
    Foreign(String what) {
      super(what);
    }
  }

  private static final Pattern USUAL_MAP =
      Pattern.compile(
          "_|openTransactions|lobMap|tempLobMap|lobRef|lobData|(table|index|temp)\\.\\d+|undoLog[.-]\\d+");
  private static final Pattern USUAL_TYPE =
      Pattern.compile(
          "org\\.h2\\.mvstore\\.(type\\.(Long|String|ByteArray)DataType|tx\\.VersionedValueType\\$Factory"
              + "|db\\.(RowDataType\\$Factory|ValueDataType\\$Factory|NullValueDataType|LobStorageMap\\$Blob\\w+\\$Type)|rtree\\.SpatialDataType)");

  /** Throws {@link Foreign}, or {@link MVStoreException} if the store cannot be read. */
  public static StoredSchema read(Overlay file) {
    MVStore store = new MVStore.Builder().fileName(file.fileName()).readOnly().cacheSize(0).open();
    try {
      for (String map : store.getMapNames()) {
        if (!USUAL_MAP.matcher(map).matches()) {
          throw new Foreign("the map " + map);
        } else if (map.startsWith("undoLog") && store.hasData(map)) {
          // Undoing it could bring back a statement that is not seen here.
          throw new Foreign("an unfinished transaction");
        }
      }
      readWhole(store, "_", StringDataType.INSTANCE, usualTypesOnly());
      readWhole(store, "openTransactions", new Unreadable(), new Unreadable());
      List<String> statements = new ArrayList<>();
      for (VersionedValue<SearchRow> row :
          readWhole(store, "table.0", LongDataType.INSTANCE, schemaRows())) {
        if (!row.isCommitted()) {
          throw new Foreign("an unfinished transaction");
        }
        statements.add(String.valueOf(row.getCurrentValue().getValue(3).getString()));
      }
      return new StoredSchema(store.getCurrentVersion(), statements);
    } catch (RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof Foreign foreign) {
          throw foreign;
        }
      }
      throw e;
    } finally {
      store.closeImmediately();
    }
  }

  /** Whether the error is the store's report that a checksum is wrong or a part is missing. */
  public static boolean showsDamage(Throwable error) {
    return error instanceof MVStoreException store
        && Set.of(
                DataUtils.ERROR_FILE_CORRUPT,
                DataUtils.ERROR_CHUNK_NOT_FOUND,
                DataUtils.ERROR_BLOCK_NOT_FOUND)
            .contains(store.getErrorCode());
  }

  private static <K, V> List<V> readWhole(
      MVStore store, String map, DataType<K> keys, DataType<V> values) {
    return store.hasData(map)
        ? new ArrayList<>(
            store.openMap(map, new MVMap.Builder<K, V>().keyType(keys).valueType(values)).values())
        : List.of();
  }

  /** H2 looks each class name up in its cache before it loads the class. */
  private static MetaType<Database> usualTypesOnly() {
    MetaType<Database> types = new MetaType<>(null, null);
    H2PrivateField.KNOWN_DATA_TYPES.set(
        types,
        new HashMap<String, Object>() {
          @Override
          public @Nullable Object get(Object className) {
            if (!USUAL_TYPE.matcher(className.toString()).matches()) {
              throw new Foreign("the Java class " + className);
            }
            return super.get(className);
          }
        });
    return types;
  }

  /** The type that H2 itself gives to the rows of its schema: id, head, type and SQL. */
  private static VersionedValueType<SearchRow, Database> schemaRows() {
    Typed[] columns = {
      TypeInfo.TYPE_INTEGER, TypeInfo.TYPE_INTEGER, TypeInfo.TYPE_INTEGER, TypeInfo.TYPE_VARCHAR
    };
    return new VersionedValueType<>(
        RowFactory.getDefaultRowFactory()
            .createRowFactory(null, CompareMode.getInstance(null, 0), null, columns, null, false)
            .getRowDataType());
  }

  /** The type for a map of serialised Java objects, which must be empty. */
  private static final class Unreadable extends BasicDataType<Object> {
    @Override
    public Object read(ByteBuffer bytes) {
      throw new Foreign("a prepared transaction");
    }

    @Override
    public int getMemory(Object value) {
      return 0;
    }

    @Override
    public void write(WriteBuffer bytes, Object value) {
      throw new UnsupportedOperationException("the store is read-only");
    }

    @Override
    public Object[] createStorage(int size) {
      return new Object[size];
    }
  }
}
