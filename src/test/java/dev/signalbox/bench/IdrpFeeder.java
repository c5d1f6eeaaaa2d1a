package dev.signalbox.bench;

import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bouncycastle.crypto.digests.MD4Digest;

/** Router 1, sending to router 2 as fast as its credit allows. It never resends, so a loss ends the benchmark. */
final class IdrpFeeder implements AutoCloseable {
    private static final int OPEN = 1;
    private static final int UPDATE = 2;
    private static final int KEEPALIVE = 4;
    private static final int FIRST_UPDATE = 2;
    private static final int GRE_LENGTH = 4;
    private static final int CLNP_LENGTH = 51;
    private static final int HEADER_LENGTH = 30;
    private static final int WITHDRAWALS_A_PDU = 500;

    private final DatagramSocket socket;
    private final DatagramPacket received = new DatagramPacket(new byte[8192], 8192);
    private long routersOpen;
    private long limit;
    private long nextToMake = FIRST_UPDATE;
    private long nextToSend = FIRST_UPDATE;

    IdrpFeeder(int ownPort, int routerPort) throws IOException {
        socket = new DatagramSocket(ownPort, InetAddress.getLoopbackAddress());
        socket.connect(InetAddress.getLoopbackAddress(), routerPort);
        socket.setSoTimeout(30_000);
    }

    void open() throws IOException {
        send(datagram(OPEN, 1, "01 005a 1000 0b" + Routers.rdi(1) + "01 01 0e 0008 06 06042b1b0000 00 00 01"));
        routersOpen = Integer.toUnsignedLong(receive().getInt(4));
        send(datagram(KEEPALIVE, FIRST_UPDATE, ""));
    }

    /** Datagrams are made beforehand, so that making them is not timed. Send them in the order that they were made. */
    List<byte[]> advertising(int first, int routes) {
        return IntStream.range(first, first + routes).mapToObj(this::update).toList();
    }

    List<byte[]> withdrawing(int first, int routes) {
        List<byte[]> updates = new ArrayList<>();
        for (int from = first; from < first + routes; from += WITHDRAWALS_A_PDU) {
            String identifiers = IntStream.range(from, from + WITHDRAWALS_A_PDU)
                    .mapToObj(number -> "%08x".formatted(number + 1))
                    .collect(Collectors.joining());
            updates.add(datagram(UPDATE, nextToMake++, "%04x %s 0000".formatted(WITHDRAWALS_A_PDU, identifiers)));
        }
        return updates;
    }

    void send(List<byte[]> updates) throws IOException {
        for (byte[] update : updates) {
            while (nextToSend >= limit) {
                receive();
            }
            send(update);
            nextToSend++;
        }
    }

    @Override
    public void close() {
        socket.close();
    }

    private byte[] update(int number) {
        String domain = "4700270158585800%06x".formatted(number);
        return datagram(
                UPDATE,
                nextToMake++,
                "0000 0032 40010005 %08x00 4003001b 020018 0b%s 0b%s 400d000102 400f000101 010181 000c 58%s"
                        .formatted(number + 1, domain, Routers.rdi(1), domain));
    }

    private byte[] datagram(int type, long sequence, String bodyHex) {
        Octets body = Octets.hex(bodyHex);
        byte[] bispdu = new WireWriter()
                .u8(0x85)
                .u16(HEADER_LENGTH + body.length())
                .u8(type)
                .u32(sequence)
                .u32(routersOpen)
                .u8(8)
                .u8(8)
                .octets(new byte[16])
                .octets(body)
                .toArray();
        var md4 = new MD4Digest();
        md4.update(bispdu, 0, bispdu.length);
        md4.doFinal(bispdu, 14);
        String header = "000000fe 8133013c1c %04x 0000 14%s 14%s"
                .formatted(CLNP_LENGTH + bispdu.length, Routers.net(2), Routers.net(1));
        return Octets.hex(header).concat(Octets.copyOf(bispdu)).toArray();
    }

    private void send(byte[] datagram) throws IOException {
        socket.send(new DatagramPacket(datagram, datagram.length));
    }

    /** Takes the next BISPDU and the credit that it offers. */
    private ByteBuffer receive() throws IOException {
        socket.receive(received);
        int start = GRE_LENGTH + Byte.toUnsignedInt(received.getData()[GRE_LENGTH + 1]);
        ByteBuffer bispdu =
                ByteBuffer.wrap(received.getData(), start, HEADER_LENGTH).slice();
        limit = Math.max(limit, Integer.toUnsignedLong(bispdu.getInt(8)) + 1 + Byte.toUnsignedInt(bispdu.get(12)));
        return bispdu;
    }
}
