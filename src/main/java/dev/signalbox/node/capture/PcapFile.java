package dev.signalbox.node.capture;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** STEM.pcap, which becomes STEM.1.pcap when it is full. Only the capture's own thread uses it. */
final class PcapFile {
    private static final int MAGIC = 0xa1b2c3d4;
    private static final int VERSION = 0x0002_0004;
    private static final int SNAPSHOT_LENGTH = 1 << 18;
    private static final int HEADER = 24;

    private final Path newer;
    private final Path older;
    private final long maxSize;
    private @Nullable OutputStream out;
    private long size;
    private int generation;

    PcapFile(Path folder, String stem, long maxSize) {
        newer = folder.resolve(stem + ".pcap");
        older = folder.resolve(stem + ".1.pcap");
        this.maxSize = maxSize;
    }

    /** Starts a new file unless the present one has room for so many more octets. */
    void makeRoom(int length) throws IOException {
        if (out == null || size + length > maxSize) {
            startAfresh();
        }
    }

    /** For records that room has been made for. */
    void append(byte[] records) throws IOException {
        Objects.requireNonNull(out).write(records);
        size += records.length;
    }

    /** Changes whenever a new file is started. */
    int generation() {
        return generation;
    }

    void flush() throws IOException {
        if (out != null) {
            out.flush();
        }
    }

    void close() throws IOException {
        OutputStream closing = out;
        out = null;
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    public String toString() {
        return newer.toString();
    }

    private void startAfresh() throws IOException {
        close();
        if (Files.exists(newer, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(newer, older, StandardCopyOption.ATOMIC_MOVE);
        }
        // Always a new file, so that it cannot inherit a wider mode or lead through someone's link.
        out = new BufferedOutputStream(Channels.newOutputStream(Files.newByteChannel(
                newer,
                Set.of(CREATE_NEW, WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))));
        size = 0;
        generation++;
        append(ByteBuffer.allocate(HEADER)
                .putInt(MAGIC)
                .putInt(VERSION)
                .putLong(0)
                .putInt(SNAPSHOT_LENGTH)
                .putInt(Packet.LINK_TYPE)
                .array());
    }
}
