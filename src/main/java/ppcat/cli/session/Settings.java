package ppcat.cli.session;

import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.scan.ScanBudget;
import ppcat.io.output.Format;
import ppcat.language.notation.ElementStyle;

/** What a command uses where its options are silent. The shell's dot commands change these. */
public final class Settings {
  /** The catalogue that is found without --db. */
  public final String defaultDb;

  public String db;
  public Format format = Format.TABLE;
  public ElementStyle elements = ElementStyle.CODE;
  public long scanLimit = ScanBudget.DEFAULT_LIMIT;
  public long mostRows = 40;
  public boolean verbatim;
  public boolean timer;
  public boolean verbose;

  /** Whether the user chose the format. If not, it follows the file that results are sent to. */
  public boolean formatChosen;

  /** Whether the shell is reading a script from standard input, which is then no place for data. */
  public boolean scriptIsPiped;

  /** How many scripts .read is running, one inside the other. */
  public int scriptsBeingRead;

  /** Whether .quit has run, which ends every script that is being read. */
  public boolean hasQuit;

  /** In the shell, a catalogue that is not there yet opens empty. */
  public boolean inShell;

  public Settings(String defaultDb) {
    this.defaultDb = defaultDb;
    db = defaultDb;
  }

  /** What the user types before a command's name. */
  public String commandPrefix() {
    return inShell ? "." : "ppcat ";
  }

  CataloguePath path(String typed) {
    return new CataloguePath(typed, typed.equals(db) && (inShell || db.equals(defaultDb)), inShell);
  }
}
