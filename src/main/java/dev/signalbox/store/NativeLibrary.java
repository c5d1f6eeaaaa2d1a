package dev.signalbox.store;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite itself, which its driver unpacks into the temporary folder and loads from there. */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    /** Held, or its level would be collected with it. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

    private NativeLibrary() {}

    static void load() {
        // The driver prints a stack trace for each place that it tries.
        DRIVER_LOG.setLevel(Level.OFF);
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception failure) {
            throw new StoreFailure(
                    "cannot load SQLite through the temporary folder "
                            + System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"))
                            + ", which may be missing, full, read-only or mounted noexec; name another with"
                            + " JAVA_OPTS=-D" + FOLDER_PROPERTY + "=FOLDER",
                    failure);
        }
    }
}
