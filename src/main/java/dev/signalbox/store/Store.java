package dev.signalbox.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.CRC32;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.sqlite.JDBC;
import org.sqlite.SQLiteErrorCode;

/** A node's stored rows, by kind and key. A commit is on disk when it returns, whole or not at all. */
public final class Store implements AutoCloseable {
    public static final String FILE_NAME = "state.db";

    private static final Logger LOG = LogManager.getLogger();

    private final StateFolder folder;
    private final Path file;
    private final Connection database;

    private Store(StateFolder folder, Path file, Connection database) {
        this.folder = folder;
        this.file = file;
        this.database = database;
    }

    /** @throws StoreFailure if the folder is taken, or its store is damaged or of a newer format */
    public static Store open(Path path) {
        NativeLibrary.load();
        boolean usedBefore = StateFolder.wasClaimed(path);
        StateFolder folder = StateFolder.claim(path);
        Path file = path.resolve(FILE_NAME);
        Store store;
        try {
            if (!Files.exists(file)) {
                create(folder, file);
                if (usedBefore) {
                    LOG.warn("{} was missing, so any stored settings, users and engine ID are lost", file);
                }
            }
            Schema.requireOurs(file);
            store = new Store(folder, file, connect(file));
        } catch (IOException | SQLException | StoreFailure failure) {
            release(folder);
            throw failure instanceof StoreFailure known ? known : cannotRead(file, failure);
        }
        store.verifyOrClose();
        return store;
    }

    public Path file() {
        return file;
    }

    public synchronized Map<String, StoredRow> rows(String kind) {
        try (PreparedStatement select =
                database.prepareStatement("SELECT key, origin, fields FROM setting WHERE kind = ?")) {
            select.setString(1, kind);
            Map<String, StoredRow> rows = new HashMap<>();
            try (ResultSet row = select.executeQuery()) {
                while (row.next()) {
                    rows.put(row.getString(1), StoredRow.decode(row.getString(2), row.getString(3)));
                }
            }
            return rows;
        } catch (SQLException failure) {
            throw cannotRead(file, failure);
        }
    }

    /** @throws StoreFailure if the disk refuses, in which case nothing has changed */
    public synchronized void commit(List<Write> writes) {
        if (writes.isEmpty()) {
            return;
        }
        try {
            execute("BEGIN IMMEDIATE");
            for (Write write : writes) {
                apply(write);
            }
            execute("COMMIT");
        } catch (SQLException failure) {
            rollBack();
            throw new StoreFailure("cannot write the store " + file + ": " + failure.getMessage(), failure);
        }
    }

    @Override
    public synchronized void close() {
        release(database);
        release(folder);
    }

    private static void create(StateFolder folder, Path file) throws IOException, SQLException {
        Path draft = folder.newPrivateFile(FILE_NAME + ".new");
        try (Connection database = connect(draft)) {
            Schema.create(database);
        }
        // A journal left beside a store that was moved away must not be played into the new one.
        Files.deleteIfExists(file.resolveSibling(FILE_NAME + "-journal"));
        folder.publish(draft, file);
    }

    private static Connection connect(Path file) throws SQLException {
        return JDBC.createConnection(JDBC.PREFIX + file.toUri(), new Properties());
    }

    private void verifyOrClose() {
        try {
            Schema.requireIntact(database, file);
            requireChecksums();
            // EXTRA also syncs the folder once the journal is gone, which is the moment of commit.
            execute("PRAGMA synchronous = EXTRA");
            execute("PRAGMA secure_delete = ON");
        } catch (SQLException | StoreFailure failure) {
            close();
            throw failure instanceof StoreFailure known ? known : cannotRead(file, failure);
        }
    }

    /** SQLite checks its own structure, but would not notice a changed octet inside a value. */
    private void requireChecksums() throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet row = statement.executeQuery("SELECT kind, key, origin, fields, checksum FROM setting")) {
            while (row.next()) {
                if (row.getLong(5)
                        != checksum(row.getString(1), row.getString(2), row.getString(3), row.getString(4))) {
                    throw Schema.damaged(file, "a row fails its checksum");
                }
            }
        }
    }

    private void apply(Write write) throws SQLException {
        String sql = write.row().isPresent()
                ? "INSERT OR REPLACE INTO setting VALUES (?, ?, ?, ?, ?)"
                : "DELETE FROM setting WHERE kind = ? AND key = ?";
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            statement.setString(1, write.kind());
            statement.setString(2, write.key());
            if (write.row().isPresent()) {
                String origin = write.row().get().origin().name();
                String fields = write.row().get().encodeFields();
                statement.setString(3, origin);
                statement.setString(4, fields);
                statement.setLong(5, checksum(write.kind(), write.key(), origin, fields));
            }
            statement.executeUpdate();
        }
    }

    private void rollBack() {
        try {
            execute("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            LOG.debug("SQLite had ended the transaction itself: {}", alreadyRolledBack.getMessage());
        }
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    private static long checksum(String... columns) {
        var crc = new CRC32();
        crc.update(String.join("\n", columns).getBytes(StandardCharsets.UTF_8));
        return crc.getValue();
    }

    private static StoreFailure cannotRead(Path file, Exception failure) {
        if (failure instanceof SQLException refusal
                && (refusal.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                        || refusal.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code)) {
            return Schema.damaged(file, "SQLite cannot read it");
        }
        return new StoreFailure("cannot open the store " + file + ": " + failure.getMessage(), failure);
    }

    private static void release(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception failure) {
            LOG.warn("closing the store: {}", failure.getMessage());
        }
    }
}
