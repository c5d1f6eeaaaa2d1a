package dev.signalbox.store;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite itself, which its driver unpacks into the temporary folder and loads from there. */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    /** Held, or its level would be collected with it. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        // The driver prints a stack trace for each place that it tries.
        DRIVER_LOG.setLevel(Level.OFF);
        String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
        try {
            loadThrough(Files.createTempDirectory(Path.of(parent), "signalbox-"));
            loaded = true;
        } catch (Exception failure) {
            throw new StoreFailure(
                    "cannot load SQLite through the temporary folder " + parent
                            + ", which may be missing, full, read-only or mounted noexec; name another with"
                            + " JAVA_OPTS=-D" + FOLDER_PROPERTY + "=FOLDER",
                    failure);
        } finally {
            System.setProperty(FOLDER_PROPERTY, parent);
        }
    }

    /** Deletes the copy at once. The driver would do so only on a clean exit, and leave a megabyte for each crash. */
    private static void loadThrough(Path folder) throws Exception {
        System.setProperty(FOLDER_PROPERTY, folder.toString());
        try {
            SQLiteJDBCLoader.initialize();
        } finally {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder)) {
                for (Path copy : copies) {
                    Files.delete(copy);
                }
            }
            Files.delete(folder);
        }
    }
}
