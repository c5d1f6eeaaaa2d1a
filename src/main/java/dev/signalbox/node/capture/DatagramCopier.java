package dev.signalbox.node.capture;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.socket.DatagramPacket;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** Copies the CLNP and ES-IS PDUs of a GRE-in-UDP socket. Any other datagram is kept whole, as plain data. */
final class DatagramCopier extends ChannelDuplexHandler {
    private static final int OSI_IN_GRE = 0x000000fe;
    private static final int ES_IS = 0x82;

    private final Consumer<Packet> copies;

    DatagramCopier(Consumer<Packet> copies) {
        this.copies = copies;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof DatagramPacket datagram) {
            copy(context, false, datagram.sender(), datagram.content());
        }
        context.fireChannelRead(message);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        if (message instanceof DatagramPacket datagram) {
            copy(context, true, datagram.recipient(), datagram.content());
        }
        context.write(message, promise);
    }

    private void copy(ChannelHandlerContext context, boolean sent, InetSocketAddress remote, ByteBuf content) {
        if (!(context.channel().localAddress() instanceof InetSocketAddress local)) {
            return;
        }
        ByteBuf pdu = content.slice();
        String dissector = Packet.UNKNOWN;
        if (pdu.readableBytes() > Integer.BYTES && pdu.getInt(0) == OSI_IN_GRE) {
            pdu.skipBytes(Integer.BYTES);
            dissector = pdu.getUnsignedByte(Integer.BYTES) == ES_IS ? "esis" : "clnp";
        }
        copies.accept(new Packet(new Packet.Passage(false, sent, local, remote), dissector, ByteBufUtil.getBytes(pdu)));
    }
}
