package dev.signalbox.node.atm.link;

import dev.signalbox.config.ini.Values;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** One TCP connection that carries Q.2931 messages back to back. It is used only on its event loop. */
public final class Connection extends ByteToMessageDecoder {
    /** Never called from within {@link #send} or {@link #close}, so that an engine is never re-entered. */
    public interface Receiver {
        void received(Connection from, byte[] message);

        void closed(Connection connection, String why);
    }

    /** A mass failure releases every call on a link at once, at 20 octets a call. */
    static final int SWITCH_QUEUE_OCTETS = 32 << 20;

    static final int USER_QUEUE_OCTETS = 4 << 20;

    static final Duration TICK = Duration.ofMillis(500);

    private static final Logger LOG = LogManager.getLogger();
    private static final int HEADER_LENGTH = 9;
    private static final int LENGTH_OFFSET = 7;
    private static final int BATCH_OCTETS = 32 << 10;

    private final Channel channel;
    private final Silence silence;
    private @Nullable Receiver receiver;
    private @Nullable ByteBuf batch;
    private @Nullable String whyClosed;
    private boolean flushDue;
    private boolean expectsKeepalives;
    private boolean sendsKeepalives;
    private boolean sentSinceTick;
    private boolean heardSinceTick = true;

    /** @param patience how long the peer may be silent when it owes a keepalive or the rest of a message */
    Connection(Channel channel, Supplier<Duration> patience) {
        this.channel = channel;
        silence = new Silence(
                channel.eventLoop(),
                patience,
                () -> close(
                        expectsKeepalives ? "the peer fell silent" : "the peer stopped in the middle of a message"));
        channel.config().setAutoRead(false);
        limitQueueTo(USER_QUEUE_OCTETS);
        Future<?> ticks = channel.eventLoop()
                .scheduleWithFixedDelay(this::tick, TICK.toNanos(), TICK.toNanos(), TimeUnit.NANOSECONDS);
        channel.closeFuture().addListener(closed -> {
            ticks.cancel(false);
            silence.end();
        });
    }

    /** Nothing is read until there is a receiver. */
    public void deliverTo(Receiver next) {
        receiver = next;
        channel.config().setAutoRead(true);
    }

    /** Queues a message. All that one turn of the loop queues leaves in as few writes as it can. */
    public void send(byte[] message) {
        // Written before it overflows, since a buffer grows by doubling and the queue limit counts only its contents.
        if (batch != null && batch.readableBytes() + message.length > BATCH_OCTETS) {
            writeBatch();
        }
        if (whyClosed != null) {
            return;
        }
        if (batch == null) {
            batch = channel.alloc().ioBuffer();
        }
        batch.writeBytes(message);
        sentSinceTick = true;
        if (!flushDue) {
            flushDue = true;
            channel.eventLoop().execute(this::flush);
        }
    }

    /** What has been sent still goes out, as far as the socket will take it at once. */
    public void close(String why) {
        if (whyClosed == null) {
            whyClosed = why;
            flush();
            channel.close().addListener(ChannelFutureListener.CLOSE);
        }
    }

    String peer() {
        return channel.remoteAddress() instanceof InetSocketAddress address ? Values.ENDPOINT.print(address) : "a peer";
    }

    void limitQueueTo(int octets) {
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(octets, octets));
    }

    void expectKeepalives() {
        expectsKeepalives = true;
    }

    void sendKeepalives() {
        sendsKeepalives = true;
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        heardSinceTick = true;
        silence.end();
        // A stream has no other boundaries, so even a message with a bad header is cut by its length field.
        while (whyClosed == null && receiver != null && in.readableBytes() >= HEADER_LENGTH) {
            int length = HEADER_LENGTH + in.getUnsignedShort(in.readerIndex() + LENGTH_OFFSET);
            if (in.readableBytes() < length) {
                return;
            }
            byte[] message = new byte[length];
            in.readBytes(message);
            receiver.received(this, message);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) throws Exception {
        super.channelInactive(context);
        close("the peer closed the connection");
        if (receiver != null) {
            receiver.closed(this, Objects.requireNonNull(whyClosed));
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException)) {
            LOG.error("signalling with {} failed", peer(), cause);
        }
        close(String.valueOf(cause.getMessage()));
    }

    private void tick() {
        if (sendsKeepalives && !sentSinceTick) {
            send(LinkMessages.KEEPALIVE.toArray());
        }
        sentSinceTick = false;
        boolean owed = expectsKeepalives || actualReadableBytes() > 0;
        if (owed && !heardSinceTick) {
            silence.begin(TICK);
        }
        heardSinceTick = false;
    }

    private void flush() {
        flushDue = false;
        writeBatch();
    }

    private void writeBatch() {
        ByteBuf full = batch;
        batch = null;
        if (full != null) {
            channel.writeAndFlush(full).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
            if (channel.isActive() && !channel.isWritable()) {
                close("the peer left " + (channel.config().getWriteBufferHighWaterMark() >> 20) + " MiB unread");
            }
        }
    }
}
