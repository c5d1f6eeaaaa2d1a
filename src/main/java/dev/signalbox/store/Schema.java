package dev.signalbox.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The file format. A new version needs a migration here and a fixture under src/test/resources/stores. */
final class Schema {
    static final int VERSION = 1;

    /** "SgBx". */
    private static final int APPLICATION_ID = 0x53674278;

    private static final int HEADER_LENGTH = 100;
    private static final int VERSION_OFFSET = 60;
    private static final int APPLICATION_ID_OFFSET = 68;

    private Schema() {}

    static void create(Connection database) throws SQLException {
        try (Statement statement = database.createStatement()) {
            // Nobody reads the file until it is complete, synced and renamed.
            statement.execute("PRAGMA journal_mode = OFF");
            statement.execute("PRAGMA synchronous = OFF");
            statement.execute("PRAGMA application_id = " + APPLICATION_ID);
            statement.execute("PRAGMA user_version = " + VERSION);
            statement.execute("""
                    CREATE TABLE setting (
                        kind TEXT NOT NULL,
                        key TEXT NOT NULL,
                        origin TEXT NOT NULL,
                        fields TEXT NOT NULL,
                        checksum INTEGER NOT NULL,
                        PRIMARY KEY (kind, key))""");
        }
    }

    /** Reads the header itself, because SQLite may write to a file on opening it, and takes an empty one for new. */
    static void requireOurs(Path file) throws IOException {
        byte[] header;
        try (var in = Files.newInputStream(file)) {
            header = in.readNBytes(HEADER_LENGTH);
        }
        if (header.length < HEADER_LENGTH
                || !new String(header, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3")
                || ByteBuffer.wrap(header).getInt(APPLICATION_ID_OFFSET) != APPLICATION_ID) {
            throw damaged(file, "it does not start as a Signalbox store does");
        }
        int version = ByteBuffer.wrap(header).getInt(VERSION_OFFSET);
        if (version > VERSION) {
            throw new StoreFailure(
                    "the store " + file + " has format " + version + ", from a newer Signalbox; this one reads up to "
                            + VERSION + " and has left it untouched",
                    null);
        }
        if (version < 1) {
            throw damaged(file, "it has no format version");
        }
    }

    static void requireIntact(Connection database, Path file) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet verdict = statement.executeQuery("PRAGMA integrity_check(1)")) {
            if (!verdict.next() || !verdict.getString(1).equals("ok")) {
                throw damaged(file, "it fails SQLite's integrity check");
            }
        }
    }

    static StoreFailure damaged(Path file, String evidence) {
        return new StoreFailure(
                "the store " + file + " is damaged (" + evidence + ") and has been left untouched; restore a backup, or"
                        + " move it away to start with a new engine ID and none of the stored settings",
                null);
    }
}
