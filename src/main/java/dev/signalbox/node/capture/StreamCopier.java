package dev.signalbox.node.capture;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies a TCP connection one whole message at a time, so that losing one leaves the rest readable. */
final class StreamCopier extends ChannelDuplexHandler {
    private final Framing framing;
    private final Consumer<Packet> copies;
    private final Direction in;
    private final Direction out;

    StreamCopier(Framing framing, Consumer<Packet> copies) {
        this.framing = framing;
        this.copies = copies;
        in = new Direction(false);
        out = new Direction(true);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        in.take(context, message);
        context.fireChannelRead(message);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        out.take(context, message);
        context.write(message, promise);
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        // What never became a message may be the very reason that the connection ended.
        in.emit(Packet.UNKNOWN);
        out.emit(Packet.UNKNOWN);
        context.fireChannelInactive();
    }

    private final class Direction {
        private final boolean sent;
        private Packet.@Nullable Passage passage;
        private byte[] message = new byte[framing.header];
        private int filled;

        Direction(boolean sent) {
            this.sent = sent;
        }

        void take(ChannelHandlerContext context, Object data) {
            if (passage == null
                    && context.channel().localAddress() instanceof InetSocketAddress local
                    && context.channel().remoteAddress() instanceof InetSocketAddress remote) {
                passage = new Packet.Passage(true, sent, local, remote);
            }
            if (data instanceof ByteBuf octets) {
                cut(octets.slice());
            }
        }

        private void cut(ByteBuf octets) {
            while (octets.isReadable()) {
                int count = Math.min(octets.readableBytes(), message.length - filled);
                octets.readBytes(message, filled, count);
                filled += count;
                if (filled == framing.header) {
                    message = Arrays.copyOf(message, framing.length(message));
                }
                if (filled == message.length) {
                    emit(framing.dissector);
                }
            }
        }

        void emit(String dissector) {
            if (passage != null && filled > 0) {
                copies.accept(new Packet(passage, dissector, Arrays.copyOf(message, filled)));
            }
            message = new byte[framing.header];
            filled = 0;
        }
    }
}
