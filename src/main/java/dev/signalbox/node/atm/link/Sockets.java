package dev.signalbox.node.atm.link;

import dev.signalbox.node.capture.Protocol;
import dev.signalbox.node.capture.Tap;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Makes connections on one event loop.
 *
 * @param patience how long a peer may be silent when it owes something
 */
public record Sockets(EventLoop loop, Tap tap, Supplier<Duration> patience) {
    /** For connections that have no setting of their own. */
    public static final Duration USUAL_PATIENCE = Duration.ofSeconds(5);

    /** A listener that accepts nothing until its channel is set to read. */
    public ServerBootstrap listener(Consumer<Connection> accepted) {
        return new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .option(ChannelOption.AUTO_READ, false)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        accepted.accept(wrap(channel));
                    }
                });
    }

    /** Calls one of the two consumers, on the loop. */
    public void dial(InetSocketAddress address, Consumer<Connection> connected, Consumer<String> failed) {
        ChannelFuture attempt = new Bootstrap()
                .group(loop)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.AUTO_READ, false)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) USUAL_PATIENCE.toMillis())
                .handler(new ChannelInboundHandlerAdapter())
                .connect(address);
        attempt.addListener(done -> {
            if (done.isSuccess()) {
                connected.accept(wrap(attempt.channel()));
            } else {
                // Netty adds the address to the system's own words.
                failed.accept(String.valueOf(done.cause().getMessage()).replaceFirst(": [^ ]*/.*", ""));
            }
        });
    }

    private Connection wrap(Channel channel) {
        // A UNI carries no keepalive, so only TCP can notice an end system whose host has vanished.
        channel.config().setOption(ChannelOption.SO_KEEPALIVE, true);
        tap.attach(Protocol.SIGNALLING, channel);
        var connection = new Connection(channel, patience);
        channel.pipeline().addLast(connection);
        return connection;
    }
}
