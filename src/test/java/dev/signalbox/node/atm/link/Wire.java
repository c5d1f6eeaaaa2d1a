package dev.signalbox.node.atm.link;

import dev.signalbox.wire.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A connection with no socket under it, and a clock that the test moves. */
final class Wire implements Connection.Receiver {
    static final Duration PATIENCE = Duration.ofSeconds(2);

    final EmbeddedChannel channel;
    final Connection connection;
    final List<Octets> received = new ArrayList<>();
    String whyClosed;

    Wire(EmbeddedChannel channel) {
        this.channel = channel;
        channel.freezeTime();
        connection = new Connection(channel, () -> PATIENCE);
        channel.pipeline().addLast(connection);
        connection.deliverTo(this);
    }

    Wire() {
        this(new EmbeddedChannel());
    }

    void arrive(Octets octets) {
        channel.writeInbound(Unpooled.wrappedBuffer(octets.toArray()));
    }

    void pass(Duration time) {
        for (long step = 0; step < time.dividedBy(Silence.STEP); step++) {
            stall(Silence.STEP);
        }
    }

    /** The loop runs only once, at the end of this time. */
    void stall(Duration time) {
        channel.advanceTimeBy(time.toNanos(), TimeUnit.NANOSECONDS);
        channel.runPendingTasks();
    }

    /** Each write to the socket so far. */
    List<Octets> writes() {
        channel.runPendingTasks();
        List<Octets> writes = new ArrayList<>();
        for (ByteBuf write = channel.readOutbound(); write != null; write = channel.readOutbound()) {
            writes.add(Octets.copyOf(ByteBufUtil.getBytes(write)));
            write.release();
        }
        return writes;
    }

    @Override
    public void received(Connection from, byte[] message) {
        received.add(Octets.copyOf(message));
    }

    @Override
    public void closed(Connection closed, String why) {
        whyClosed = why;
    }
}
