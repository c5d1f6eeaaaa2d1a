package dev.signalbox.cmip.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.agent.Association;
import dev.signalbox.cmip.agent.Link;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;

/** A manager on an in-memory link, which can be made to stop taking output. */
public final class MemoryManager extends RawManager implements Link {
    private final ManualClock clock;
    private final Association association;
    private final Queue<Octets> received = new ArrayDeque<>();
    private int window = Integer.MAX_VALUE;
    private boolean closed;

    MemoryManager(Function<Link, Association> agent, ManualClock clock) {
        this.clock = clock;
        association = agent.apply(this);
    }

    @Override
    public void write(Octets bytes) {
        association.receive(bytes.toArray());
        clock.advance(Duration.ZERO);
    }

    @Override
    public Octets readFrame() {
        clock.advance(Duration.ZERO);
        assertThat(received).as("what the agent has sent").isNotEmpty();
        boolean wasFull = !isWritable();
        Octets frame = received.remove();
        if (wasFull && isWritable()) {
            association.writable();
        }
        return frame;
    }

    /** The link is full while this many frames lie unread. */
    public void setWindow(int frames) {
        window = frames;
    }

    public int unread() {
        clock.advance(Duration.ZERO);
        return received.size();
    }

    public boolean isClosed() {
        return closed;
    }

    public Association association() {
        return association;
    }

    @Override
    public void send(byte[] bytes) {
        assertThat(closed).as("the link is closed").isFalse();
        Octets rest = Octets.copyOf(bytes);
        int from = 0;
        while (from < rest.length()) {
            int to = from + (rest.get(from + 2) << 8 | rest.get(from + 3));
            received.add(rest.slice(from, to));
            from = to;
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public boolean isWritable() {
        return received.size() < window;
    }

    @Override
    public String origin() {
        return "memory";
    }
}
