package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.IoEventLoop;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A TCP or TLS connection to a receiver, made when there is something to send and made again after it is lost. */
final class StreamOutlet extends ChannelInitializer<SocketChannel> implements Outlet {
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(1);
    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;

    private final IoEventLoop loop;
    private final InetAddress source;
    private final Endpoint to;
    private final @Nullable Tls tls;
    private final Inbound answers;
    private final Runnable onReady;
    private @Nullable Channel channel;
    private boolean established;
    private boolean closed;

    StreamOutlet(
            IoEventLoop loop, InetAddress source, Endpoint to, @Nullable Tls tls, Inbound answers, Runnable onReady) {
        this.loop = loop;
        this.source = source;
        this.to = to;
        this.tls = tls;
        this.answers = answers;
        this.onReady = onReady;
    }

    @Override
    public Endpoint endpoint() {
        return to;
    }

    @Override
    public boolean ready() {
        if (channel == null && !closed) {
            connect();
        }
        return established && channel != null && channel.isActive() && channel.isWritable();
    }

    private void connect() {
        ChannelFuture attempt = new Bootstrap()
                .group(loop)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_TIMEOUT_MILLIS)
                .handler(this)
                .connect(to.address(), new InetSocketAddress(source, 0));
        Channel made = attempt.channel();
        channel = made;
        attempt.addListener(done -> {
            if (done.isSuccess()) {
                Tls.whenSecure(made, () -> {
                    established = true;
                    loop.execute(onReady);
                });
                made.closeFuture().addListener(lost -> pause());
            } else {
                pause();
            }
        });
    }

    private void pause() {
        established = false;
        if (!closed) {
            loop.schedule(
                    () -> {
                        channel = null;
                        onReady.run();
                    },
                    BETWEEN_ATTEMPTS.toMillis(),
                    TimeUnit.MILLISECONDS);
        }
    }

    @Override
    protected void initChannel(SocketChannel made) {
        made.pipeline()
                .addLast(new ChannelInboundHandlerAdapter() {
                    @Override
                    public void channelWritabilityChanged(ChannelHandlerContext context) {
                        loop.execute(onReady);
                        context.fireChannelWritabilityChanged();
                    }
                })
                .addLast(new Connection(made, to, answers));
        if (tls != null) {
            tls.secure(made);
        }
    }

    @Override
    public boolean send(byte[] message) {
        if (!ready() || channel == null) {
            return false;
        }
        channel.writeAndFlush(Unpooled.wrappedBuffer(message));
        return true;
    }

    @Override
    public void close() {
        closed = true;
        if (channel != null) {
            channel.close();
        }
    }
}
