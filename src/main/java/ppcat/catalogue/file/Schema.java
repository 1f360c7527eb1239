package ppcat.catalogue.file;

import static ppcat.catalogue.jooq.Tables.CATALOGUE;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import ppcat.base.Resources;
import ppcat.catalogue.census.Family;

/** Sets up a new catalogue from schema/, and hands out jOOQ for the product's own statements. */
public final class Schema {
  /** Raise this, and add a migration, whenever a released file would no longer open as it is. */
  static final int FORMAT_VERSION = 1;

  private Schema() {}

  static void create(Connection connection, Family family) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(Resources.text("schema/tables.sql"));
      statement.execute(Resources.text("schema/computed.sql"));
    }
    sql(connection)
        .insertInto(CATALOGUE, CATALOGUE.FORMAT_VERSION, CATALOGUE.FAMILY)
        .values(FORMAT_VERSION, family.toString())
        .execute();
  }

  /** jOOQ takes a while to load, so the path of a plain query does without it. */
  static DSLContext sql(Connection connection) {
    Quiet.JOOQ.setLevel(Level.OFF);
    return DSL.using(connection, SQLDialect.H2);
  }

  /** For writing a statement that is run elsewhere. */
  public static DSLContext withoutConnection(org.jooq.conf.Settings settings) {
    Quiet.JOOQ.setLevel(Level.OFF);
    return DSL.using(SQLDialect.H2, settings);
  }

  /** Holds the logger, which would otherwise be collected and forget its level. */
  private static final class Quiet {
    static final Logger JOOQ = Logger.getLogger("org.jooq");
  }
}
