package dev.signalbox.node.idrp;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.manage.Interface.Traffic;
import dev.signalbox.node.capture.Protocol;
import dev.signalbox.node.capture.Tap;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** A UDP socket that carries OSI network PDUs, one a datagram, behind a GRE header (RFC 8086). */
public final class GrePort {
    /** Room for bursts from many neighbours. The kernel may grant less. */
    public static final int LARGE_BUFFERS = 8 << 20;

    /** No checksum, key or sequence number, and the protocol type of OSI. */
    private static final int GRE_HEADER = 0x000000fe;

    private static final int MAX_DATAGRAM = 65_536;
    private static final int READS_BETWEEN_TIMERS = 16;

    /** Chunks of 2 MiB hold a round of reads. Netty's default allocator keeps making and zeroing new ones for them. */
    private static final ByteBufAllocator BUFFERS = new PooledByteBufAllocator(true, 1, 1, 8192, 8, 256, 64, false);

    private static final Logger LOG = LogManager.getLogger();

    /** Runs on the port's loop. */
    @FunctionalInterface
    public interface Receiver {
        void receive(Snpa from, byte[] npdu);
    }

    private final Channel channel;
    private final ChannelFuture bound;
    private final Traffic in;
    private final Traffic out;
    private volatile boolean enabled = true;
    private boolean defectLogged;

    private GrePort(
            EventLoopGroup loop, InetSocketAddress address, int buffers, Traffic in, Traffic out, Receiver receiver) {
        this.in = in;
        this.out = out;
        bound = new Bootstrap()
                .group(loop)
                .channel(NioDatagramChannel.class)
                .option(ChannelOption.ALLOCATOR, BUFFERS)
                .option(ChannelOption.SO_RCVBUF, buffers)
                .option(ChannelOption.SO_SNDBUF, buffers)
                .option(ChannelOption.WRITE_BUFFER_WATER_MARK, new WriteBufferWaterMark(buffers / 2, buffers))
                .option(
                        ChannelOption.RECVBUF_ALLOCATOR,
                        new FixedRecvByteBufAllocator(MAX_DATAGRAM).maxMessagesPerRead(READS_BETWEEN_TIMERS))
                .handler(new Inbound(receiver))
                .bind(address);
        channel = bound.channel();
    }

    /**
     * Starts to bind, without waiting, so the loop itself may call it.
     *
     * @param buffers octets of socket buffer each way, and of queue behind the sending one
     * @param in counts a datagram that is not OSI in GRE as an error
     */
    public static CompletableFuture<GrePort> open(
            EventLoopGroup loop, InetSocketAddress address, int buffers, Traffic in, Traffic out, Receiver receiver) {
        var port = new GrePort(loop, address, buffers, in, out, receiver);
        var result = new CompletableFuture<GrePort>();
        port.bound.addListener(done -> {
            if (done.isSuccess()) {
                result.complete(port);
            } else {
                result.completeExceptionally(done.cause());
            }
        });
        return result;
    }

    /** As {@link #open}, but waits. Not for the loop's own thread. */
    public static GrePort bind(
            EventLoopGroup loop, InetSocketAddress address, int buffers, Traffic in, Traffic out, Receiver receiver)
            throws IOException {
        var port = new GrePort(loop, address, buffers, in, out, receiver);
        Throwable failure = port.bound.awaitUninterruptibly().cause();
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
        return port;
    }

    public Snpa address() {
        return new Snpa((InetSocketAddress) channel.localAddress());
    }

    /** Offers this port's traffic for capture. */
    public void tap(Tap tap) {
        tap.attach(Protocol.IDRP, channel);
    }

    /** A disabled port keeps its socket but passes nothing either way, like a cut cable. */
    public void setEnabled(boolean passTraffic) {
        enabled = passTraffic;
    }

    public void send(Snpa to, byte[] npdu) {
        if (!enabled || !channel.isWritable()) {
            out.countDiscard();
            return;
        }
        int length = Integer.BYTES + npdu.length;
        ByteBuf datagram = channel.alloc().ioBuffer(length).writeInt(GRE_HEADER).writeBytes(npdu);
        channel.writeAndFlush(new DatagramPacket(datagram, to.address())).addListener(done -> {
            if (done.isSuccess()) {
                out.countPacket(length);
            } else {
                out.countError();
                LOG.debug("cannot send to {}: {}", to, done.cause());
            }
        });
    }

    public void close() {
        channel.close().addListener(done -> LOG.trace("closed {}", channel));
    }

    private final class Inbound extends SimpleChannelInboundHandler<DatagramPacket> {
        private final Receiver receiver;

        Inbound(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
            ByteBuf datagram = packet.content();
            int length = datagram.readableBytes();
            if (!enabled) {
                in.countDiscard();
            } else if (length <= Integer.BYTES || datagram.readInt() != GRE_HEADER) {
                in.countError();
            } else {
                in.countPacket(length);
                receiver.receive(new Snpa(packet.sender()), ByteBufUtil.getBytes(datagram));
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            in.countError();
            // A peer could repeat whatever caused it, so only the first is logged in full.
            if (defectLogged) {
                LOG.debug("a datagram could not be handled", cause);
            } else {
                defectLogged = true;
                LOG.error("a datagram on {} could not be handled; any more go to the debug log", address(), cause);
            }
        }
    }
}
