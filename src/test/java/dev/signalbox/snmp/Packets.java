package dev.signalbox.snmp;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.testing.Patience;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/** Messages encoded and decoded by SNMP4J alone, for what net-snmp's tools cannot be made to send. */
public final class Packets {
    private Packets() {}

    public static PDU pdu(int type, int requestId, VariableBinding... bindings) {
        var pdu = new PDU(type, List.of(bindings));
        pdu.setRequestID(new Integer32(requestId));
        return pdu;
    }

    public static VariableBinding named(String oid) {
        return new VariableBinding(new OID(Oid.parse(oid).toArray()));
    }

    public static byte[] message(int version, String community, PDU pdu) throws IOException {
        var body = new ByteArrayOutputStream();
        new Integer32(version).encodeBER(body);
        new OctetString(community).encodeBER(body);
        pdu.encodeBER(body);
        var message = new ByteArrayOutputStream();
        BER.encodeHeader(message, BER.SEQUENCE, body.size());
        body.writeTo(message);
        return message.toByteArray();
    }

    public static byte[] getUpTime(int requestId) throws IOException {
        return message(1, "public", pdu(PDU.GET, requestId, named("1.3.6.1.2.1.1.3.0")));
    }

    public static DatagramSocket socket() throws IOException {
        var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
        return socket;
    }

    public static void send(DatagramSocket socket, String host, int port, byte[] message) throws IOException {
        socket.send(new DatagramPacket(message, message.length, new InetSocketAddress(host, port)));
    }

    public static DatagramPacket receive(DatagramSocket socket) throws IOException {
        var packet = new DatagramPacket(new byte[1 << 16], 1 << 16);
        socket.receive(packet);
        return packet;
    }

    public static PDU decode(DatagramPacket packet) throws IOException {
        return decode(ByteBuffer.wrap(packet.getData(), 0, packet.getLength()));
    }

    /** Takes one v1 or v2c message from the buffer. */
    public static PDU decode(ByteBuffer messages) throws IOException {
        var in = new BERInputStream(messages);
        BER.decodeHeader(in, new BER.MutableByte());
        new Integer32().decodeBER(in);
        new OctetString().decodeBER(in);
        var pdu = new PDU();
        pdu.decodeBER(in);
        return pdu;
    }
}
