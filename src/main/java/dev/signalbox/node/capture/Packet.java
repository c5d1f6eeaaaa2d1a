package dev.signalbox.node.capture;

import dev.signalbox.wire.WireWriter;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoField;

/** One PDU, as a pcap record of link type 252. Its tags name a Wireshark dissector, so any port decodes. */
final class Packet {
    static final int LINK_TYPE = 252;

    /** Wireshark's dissector for octets of no known protocol. */
    static final String UNKNOWN = "data";

    private static final int END_OF_TAGS = 0;
    private static final int DISSECTOR = 12;
    private static final int IPV4_SOURCE = 20;
    private static final int IPV4_DESTINATION = 21;
    private static final int IPV6_SOURCE = 22;
    private static final int IPV6_DESTINATION = 23;
    private static final int PORT_TYPE = 24;
    private static final int SOURCE_PORT = 25;
    private static final int DESTINATION_PORT = 26;
    private static final int DIRECTION = 35;
    private static final int TCP = 2;
    private static final int UDP = 3;
    private static final int RECORD_HEADER = 16;

    /** Which way a PDU went, and between whom. */
    record Passage(boolean tcp, boolean sent, InetSocketAddress local, InetSocketAddress remote) {}

    private final Instant time = Instant.now();
    private final Passage passage;
    private final String dissector;
    private final byte[] pdu;

    Packet(Passage passage, String dissector, byte[] pdu) {
        this.passage = passage;
        this.dissector = dissector;
        this.pdu = pdu;
    }

    int length() {
        return pdu.length;
    }

    byte[] toRecord() {
        byte[] tags = tags();
        int length = tags.length + pdu.length;
        return ByteBuffer.allocate(RECORD_HEADER + length)
                .putInt((int) time.getEpochSecond())
                .putInt(time.get(ChronoField.MICRO_OF_SECOND))
                .putInt(length)
                .putInt(length)
                .put(tags)
                .put(pdu)
                .array();
    }

    private byte[] tags() {
        InetSocketAddress from = passage.sent ? passage.local : passage.remote;
        InetSocketAddress to = passage.sent ? passage.remote : passage.local;
        var tags = new WireWriter();
        tag(tags, DISSECTOR, dissector.getBytes(StandardCharsets.US_ASCII));
        address(tags, from, IPV4_SOURCE, IPV6_SOURCE);
        address(tags, to, IPV4_DESTINATION, IPV6_DESTINATION);
        number(tags, PORT_TYPE, passage.tcp ? TCP : UDP);
        number(tags, SOURCE_PORT, from.getPort());
        number(tags, DESTINATION_PORT, to.getPort());
        number(tags, DIRECTION, passage.sent ? 0 : 1);
        tag(tags, END_OF_TAGS, new byte[0]);
        return tags.toArray();
    }

    private static void address(WireWriter tags, InetSocketAddress endpoint, int ipv4Tag, int ipv6Tag) {
        byte[] address = endpoint.getAddress().getAddress();
        tag(tags, address.length == Integer.BYTES ? ipv4Tag : ipv6Tag, address);
    }

    private static void number(WireWriter tags, int tag, int value) {
        tags.u16(tag).u16(Integer.BYTES).u32(value);
    }

    private static void tag(WireWriter tags, int tag, byte[] value) {
        int padding = Math.floorMod(-value.length, Integer.BYTES);
        tags.u16(tag).u16(value.length + padding).octets(value).octets(new byte[padding]);
    }
}
