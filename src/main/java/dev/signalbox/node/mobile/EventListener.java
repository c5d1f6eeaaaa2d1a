package dev.signalbox.node.mobile;

import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.mobile.sme.Attachment;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Takes join and leave events from subnetwork processors over TCP (route initiation 2.3.3.2). */
final class EventListener {
    private static final int MAX_PROCESSORS = 16;
    /** The message ID and the length. */
    private static final int FRAME_HEADER = 2;
    /** Each event costs far more than its few octets, so little is read before the loop looks at other work. */
    private static final int OCTETS_PER_READ = 1024;

    private static final Logger LOG = LogManager.getLogger();

    private final Attachment subnetwork;
    private final Supplier<List<InetAddress>> allowed;
    private final ChannelGroup processors;
    private final ChannelFuture bound;

    /** Starts to bind, without waiting. */
    EventListener(
            EventLoop loop, InetSocketAddress address, Supplier<List<InetAddress>> allowed, Attachment subnetwork) {
        this.subnetwork = subnetwork;
        this.allowed = allowed;
        processors = new DefaultChannelGroup(loop);
        bound = new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childOption(
                        ChannelOption.RECVBUF_ALLOCATOR,
                        new FixedRecvByteBufAllocator(OCTETS_PER_READ).maxMessagesPerRead(1))
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        admit(channel);
                    }
                })
                .bind(address);
    }

    CompletableFuture<Void> bound() {
        var result = new CompletableFuture<Void>();
        bound.addListener(done -> {
            if (done.isSuccess()) {
                result.complete(null);
            } else {
                result.completeExceptionally(done.cause());
            }
        });
        return result;
    }

    /** Ends the connections of hosts that are no longer allowed. */
    void dropBarred() {
        processors.stream().filter(channel -> !isAllowed(channel)).toList().forEach(EventListener::close);
    }

    void close() {
        close(bound.channel());
        List.copyOf(processors).forEach(EventListener::close);
    }

    private void admit(SocketChannel channel) {
        String host = channel.remoteAddress().getAddress().getHostAddress();
        if (!isAllowed(channel)) {
            subnetwork.refuseProcessor(host + " is not in events-from");
            close(channel);
        } else if (processors.size() >= MAX_PROCESSORS) {
            subnetwork.refuseProcessor(MAX_PROCESSORS + " are already connected");
            close(channel);
        } else {
            processors.add(channel);
            channel.pipeline().addLast(new Framer());
        }
    }

    private boolean isAllowed(Channel channel) {
        return channel.remoteAddress() instanceof InetSocketAddress remote
                && allowed.get().contains(remote.getAddress());
    }

    static void close(Channel channel) {
        channel.close().addListener(done -> LOG.trace("closed {}", channel));
    }

    /** A malformed packet is counted by the engine. Only one too short to hold its own length ends the connection. */
    private final class Framer extends ByteToMessageDecoder {
        @Override
        protected void decode(ChannelHandlerContext context, ByteBuf stream, List<Object> unused) {
            if (stream.readableBytes() < FRAME_HEADER) {
                return;
            }
            int length = stream.getUnsignedByte(stream.readerIndex() + CoverageEvent.LENGTH_OFFSET);
            if (length < FRAME_HEADER) {
                take(stream, FRAME_HEADER);
                stream.skipBytes(stream.readableBytes());
                close(context.channel());
            } else if (length <= stream.readableBytes()) {
                take(stream, length);
            }
        }

        @Override
        protected void decodeLast(ChannelHandlerContext context, ByteBuf stream, List<Object> unused) {
            if (stream.isReadable()) {
                take(stream, stream.readableBytes());
            }
        }

        private void take(ByteBuf stream, int length) {
            subnetwork.receiveEvent(ByteBufUtil.getBytes(stream.readSlice(length)));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            LOG.debug("lost a subnetwork processor", cause);
            close(context.channel());
        }
    }
}
