package dev.signalbox.node.mobile;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.time.Timer;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.time.Duration;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** Plays the processor of a ground-initiated subnetwork, which tells the router whom to call. Used on the loop. */
final class Processor {
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Logger LOG = LogManager.getLogger();

    private final NodeLoop loop;
    private final Snpa router;
    private final Runnable onConnect;
    private @Nullable Channel channel;
    private Timer retry = Timer.STOPPED;
    private boolean complained;
    private boolean closed;

    /** @param onConnect reports again what was sent while there was no connection */
    Processor(NodeLoop loop, Snpa router, Runnable onConnect) {
        this.loop = loop;
        this.router = router;
        this.onConnect = onConnect;
    }

    void connect() {
        ChannelFuture connecting = new Bootstrap()
                .group(loop.eventLoop())
                .channel(NioSocketChannel.class)
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(new Deaf())
                .connect(router.address());
        channel = connecting.channel();
        connecting.addListener(done -> {
            if (done.isSuccess()) {
                onConnect.run();
            }
        });
        channel.closeFuture().addListener(done -> onLoss());
    }

    void report(CoverageEvent event) {
        if (channel != null && channel.isActive()) {
            channel.writeAndFlush(Unpooled.wrappedBuffer(event.encode()))
                    .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
        }
    }

    void close() {
        closed = true;
        retry.cancel();
        if (channel != null) {
            EventListener.close(channel);
        }
    }

    private void onLoss() {
        if (!closed) {
            retry = loop.schedule(RETRY, this::reconnect);
        }
    }

    /** The complaint waits until now, since a router in the same process may just be stopping first. */
    private void reconnect() {
        if (!complained) {
            complained = true;
            LOG.warn("no TCP connection to {} for join events, still trying; check its events and events-from", router);
        }
        connect();
    }

    /** A router has nothing to say to a processor. */
    private static final class Deaf extends SimpleChannelInboundHandler<Object> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, Object unused) {}

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            EventListener.close(context.channel());
        }
    }
}
