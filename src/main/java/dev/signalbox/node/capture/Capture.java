package dev.signalbox.node.capture;

import dev.signalbox.manage.StartupFailure;
import io.netty.channel.ChannelHandler;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A folder of pcap files, one for each node and protocol, written by one thread. Close it after the nodes. */
public final class Capture implements AutoCloseable {
    private static final long QUEUE_OCTETS = 16 << 20;
    private static final Duration CLOSING_TIME = Duration.ofSeconds(5);

    private final Path folder;
    private final long maxFileSize;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> new Thread(work, "capture"));
    private final Spool spool = new Spool(writer, QUEUE_OCTETS);

    private Capture(Path folder, long maxFileSize) {
        this.folder = folder;
        this.maxFileSize = maxFileSize;
    }

    public static Capture open(Path folder, long maxFileSize) throws StartupFailure {
        String complaint = "cannot capture to " + folder + ": ";
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
        } catch (FileAlreadyExistsException notFolder) {
            throw new StartupFailure(complaint + "it is not a folder", notFolder);
        } catch (IOException failure) {
            throw new StartupFailure(complaint + "the folder cannot be made", failure);
        }
        if (!Files.isWritable(folder)) {
            throw new StartupFailure(complaint + "the folder is not writable", null);
        }
        return new Capture(folder, maxFileSize);
    }

    /** Ask once for each node. */
    public Tap tapFor(String node) {
        Map<Protocol, PcapFile> files = new ConcurrentHashMap<>();
        return (protocol, channel) -> {
            String stem = node + "-" + protocol.name().toLowerCase(Locale.ROOT);
            PcapFile file = files.computeIfAbsent(protocol, unused -> new PcapFile(folder, stem, maxFileSize));
            var conversation = new Conversation(file, protocol);
            channel.pipeline().addFirst(copier(protocol, packet -> spool.offer(conversation, packet)));
        };
    }

    /** Writes what is still queued. */
    @Override
    public void close() {
        writer.execute(spool::finish);
        writer.shutdown();
        try {
            writer.awaitTermination(CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static ChannelHandler copier(Protocol protocol, Consumer<Packet> copies) {
        return switch (protocol) {
            case IDRP -> new DatagramCopier(copies);
            case SIGNALLING -> new StreamCopier(Framing.Q2931, copies);
            case CMIP -> new StreamCopier(Framing.TPKT, copies);
        };
    }
}
