package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.snmp.transport.Peer;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.snmp4j.TransportMapping;
import org.snmp4j.TransportStateReference;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.TcpAddress;
import org.snmp4j.smi.TlsAddress;
import org.snmp4j.smi.TransportIpAddress;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.TransportListener;

/** One peer, in the shape of a transport that SNMP4J can send through. */
record PeerMapping(Peer peer) implements TransportMapping<TransportIpAddress> {
    static Peer peerOf(TransportStateReference state) {
        return ((PeerMapping) state.getTransport()).peer();
    }

    TransportIpAddress address() {
        InetSocketAddress at = peer.endpoint().address();
        return switch (peer.endpoint().transport()) {
            case UDP -> new UdpAddress(at.getAddress(), at.getPort());
            case TCP -> new TcpAddress(at.getAddress(), at.getPort());
            case TLS -> new TlsAddress(at.getAddress(), at.getPort());
        };
    }

    @Override
    public void sendMessage(
            TransportIpAddress to, byte[] message, @Nullable TransportStateReference state, long timeout, int retries)
            throws IOException {
        if (!peer.send(message)) {
            throw new IOException("the host would not send to " + peer.endpoint());
        }
    }

    @Override
    public int getMaxInboundMessageSize() {
        return SnmpConfig.MAX_MESSAGE_SIZE;
    }

    @Override
    public Class<? extends Address> getSupportedAddressClass() {
        return TransportIpAddress.class;
    }

    @Override
    public boolean isListening() {
        return true;
    }

    // The socket's life belongs to snmp.transport, and SNMP4J's dispatcher never asks about it.

    @Override
    public TransportIpAddress getListenAddress() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void addTransportListener(TransportListener listener) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void removeTransportListener(TransportListener listener) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void listen() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }
}
