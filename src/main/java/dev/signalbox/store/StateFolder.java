package dev.signalbox.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** A node's private folder, held against any second agent until closed or until the process dies. */
final class StateFolder implements AutoCloseable {
    private static final String LOCK = "lock";
    private static final FileAttribute<?> OWNER_ONLY_FILE = permissions("rw-------");

    private final Path path;
    private final FileChannel lock;

    private StateFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Whether any agent has ever run here. */
    static boolean wasClaimed(Path path) {
        return Files.exists(path.resolve(LOCK));
    }

    static StateFolder claim(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path, permissions("rwx------"));
                sync(path.toAbsolutePath().resolve(".."));
            }
            FileChannel lock = FileChannel.open(path.resolve(LOCK), Set.of(CREATE, WRITE), OWNER_ONLY_FILE);
            if (!tryLock(lock)) {
                lock.close();
                throw new StoreFailure("the state folder " + path + " is in use by another running agent", null);
            }
            return new StateFolder(path, lock);
        } catch (IOException failure) {
            throw new StoreFailure("cannot use the state folder " + path + ": " + reason(failure), failure);
        }
    }

    /** An empty file that only the owner can read, in place of any left by an earlier try. */
    Path newPrivateFile(String name) throws IOException {
        Files.deleteIfExists(path.resolve(name));
        return Files.createFile(path.resolve(name), OWNER_ONLY_FILE);
    }

    /** Gives a finished file its real name, durably. */
    void publish(Path finished, Path name) throws IOException {
        sync(finished);
        Files.move(finished, name, StandardCopyOption.ATOMIC_MOVE);
        sync(path);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, READ)) {
            channel.force(true);
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileAlreadyExistsException
                ? "it is not a folder"
                : String.valueOf(failure.getMessage());
    }

    private static FileAttribute<?> permissions(String mode) {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode));
    }
}
