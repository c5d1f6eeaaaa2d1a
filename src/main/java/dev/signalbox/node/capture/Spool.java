package dev.signalbox.node.capture;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The bounded queue between the nodes' loops and the disk. It never makes a loop wait: it counts a loss instead. */
final class Spool {
    /** Roughly what a queued packet takes of the heap, besides its octets. */
    static final int OVERHEAD = 160;

    private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(10);
    private static final Logger LOG = LogManager.getLogger();

    private record Entry(Conversation conversation, Packet packet) {}

    private final Executor writer;
    private final long capacity;
    private final Queue<Entry> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong queued = new AtomicLong();
    private final AtomicLong lost = new AtomicLong();
    private final AtomicBoolean drainDue = new AtomicBoolean();
    private final Set<PcapFile> open = new HashSet<>();
    private final Set<PcapFile> failed = new HashSet<>();
    private long lossesReported;
    private long nextWarning = System.nanoTime();

    /**
     * @param writer runs one task at a time
     * @param capacity in octets of heap
     */
    Spool(Executor writer, long capacity) {
        this.writer = writer;
        this.capacity = capacity;
    }

    void offer(Conversation conversation, Packet packet) {
        if (queued.addAndGet(weight(packet)) > capacity) {
            queued.addAndGet(-weight(packet));
            lost.incrementAndGet();
            return;
        }
        queue.add(new Entry(conversation, packet));
        if (!drainDue.getAndSet(true)) {
            writer.execute(this::drain);
        }
    }

    long lost() {
        return lost.get();
    }

    /** For the writer to run last. */
    void finish() {
        drain();
        open.forEach(this::close);
        reportLosses();
    }

    private void drain() {
        drainDue.set(false);
        for (Entry entry = queue.poll(); entry != null; entry = queue.poll()) {
            queued.addAndGet(-weight(entry.packet));
            write(entry);
            if (lost() > lossesReported && System.nanoTime() - nextWarning >= 0) {
                reportLosses();
            }
        }
        open.forEach(this::flush);
    }

    private void write(Entry entry) {
        PcapFile file = entry.conversation.file();
        if (failed.contains(file)) {
            return;
        }
        try {
            open.add(file);
            entry.conversation.write(entry.packet);
        } catch (IOException failure) {
            giveUp(file, failure);
        }
    }

    private void flush(PcapFile file) {
        try {
            file.flush();
        } catch (IOException failure) {
            giveUp(file, failure);
        }
    }

    private void close(PcapFile file) {
        try {
            file.close();
        } catch (IOException failure) {
            giveUp(file, failure);
        }
    }

    /** The file may end in half a record, and anything written after that would be unreadable. */
    private void giveUp(PcapFile file, IOException failure) {
        if (failed.add(file)) {
            LOG.error("capture to {} has stopped: {}", file, failure.toString());
            close(file);
        }
    }

    private void reportLosses() {
        if (lost() > lossesReported) {
            lossesReported = lost();
            nextWarning = System.nanoTime() + BETWEEN_WARNINGS.toNanos();
            LOG.warn(
                    "the capture lacks {} packets in all, which came faster than they could be written",
                    lossesReported);
        }
    }

    private static long weight(Packet packet) {
        return (long) packet.length() + OVERHEAD;
    }
}
