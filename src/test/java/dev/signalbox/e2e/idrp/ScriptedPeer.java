package dev.signalbox.e2e.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.testing.Patience;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bouncycastle.crypto.digests.MD4Digest;

/** A neighbour that sends what a test tells it to. It lays its PDUs out itself, without the product's codecs. */
final class ScriptedPeer implements AutoCloseable {
    static final int OPEN = 1;
    static final int UPDATE = 2;
    static final int ERROR = 3;
    static final int KEEPALIVE = 4;
    static final int CEASE = 5;

    private static final int GRE_LENGTH = 4;
    private static final int BISPDU_HEADER = 30;

    private final Site self;
    private final Site router;
    private final DatagramSocket socket;
    private long next = 1;
    private long acknowledged;

    ScriptedPeer(Site self, Site router) throws IOException {
        this.self = self;
        this.router = router;
        socket = new DatagramSocket(self.bisPort(), InetAddress.getLoopbackAddress());
        socket.connect(InetAddress.getLoopbackAddress(), router.bisPort());
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
    }

    /** The router waits for this peer's OPEN, and has no routes to send it that would need acknowledging. */
    static String section(Site self, String... lines) {
        return self.asNeighbor("mode = passive", "export-exclude = default", String.join("\n", lines));
    }

    /** Version 1, a hold time of 90 s, PDUs of 4096 octets, the ATN RIB-Att and authentication code 1. */
    static String open(Nsap rdi, String confederations) {
        return "01 005a 1000 0b" + rdi + "01 01 0e 0008 06 06042b1b0000 00" + confederations + "01";
    }

    /** One route, to a prefix of the peer's domain for each of the numbers. */
    String update(int routeId, IntStream numbers) {
        String prefixes = numbers.mapToObj(number -> "68" + self.rdi().octets() + "%04x".formatted(number))
                .collect(Collectors.joining());
        return "0000 0026 40010005 %08x00 4003000f 02000c0b%s 400d000101 400f000101 010181 %04x %s"
                .formatted(routeId, self.rdi(), prefixes.length() / 2, prefixes);
    }

    void establish() throws IOException {
        send(OPEN, open(self.rdi(), "00"));
        acknowledged = Long.parseLong(receive(OPEN).slice(4, 8).toHex(), 16);
        send(KEEPALIVE, "");
        router.awaitEstablished(self);
    }

    void send(int type, String bodyHex) throws IOException {
        Octets body = Octets.hex(bodyHex);
        byte[] bispdu = new WireWriter()
                .u8(0x85)
                .u16(BISPDU_HEADER + body.length())
                .u8(type)
                .u32(next)
                .u32(acknowledged)
                .u8(8)
                .u8(8)
                .octets(new byte[16])
                .octets(body)
                .toArray();
        var md4 = new MD4Digest();
        md4.update(bispdu, 0, bispdu.length);
        md4.doFinal(bispdu, 14);
        next += type == OPEN || type == UPDATE ? 1 : 0;
        byte[] datagram = Octets.hex("000000fe 8133013c1c %04x 0000 14%s 14%s"
                        .formatted(0x33 + bispdu.length, router.net(), self.net()))
                .concat(Octets.copyOf(bispdu))
                .toArray();
        socket.send(new DatagramPacket(datagram, datagram.length));
    }

    /** The body of the next BISPDU of this type, in hex. */
    String await(int type) throws IOException {
        Octets bispdu = receive(type);
        return bispdu.slice(BISPDU_HEADER, bispdu.length()).toHex();
    }

    @Override
    public void close() {
        socket.close();
    }

    private Octets receive(int type) throws IOException {
        long deadline = System.nanoTime() + Patience.LIMIT.toNanos();
        while (System.nanoTime() < deadline) {
            var packet = new DatagramPacket(new byte[8192], 8192);
            socket.receive(packet);
            int start = GRE_LENGTH + Byte.toUnsignedInt(packet.getData()[GRE_LENGTH + 1]);
            Octets bispdu = Octets.copyOf(packet.getData(), start, packet.getLength());
            if (bispdu.get(3) == type) {
                return bispdu;
            }
        }
        throw new AssertionError("no BISPDU of type " + type + " came");
    }
}
