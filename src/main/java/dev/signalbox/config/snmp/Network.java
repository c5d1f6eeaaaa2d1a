package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import io.netty.util.NetUtil;
import java.net.InetAddress;

/** A range of source addresses: one address, or ADDRESS/BITS. */
public record Network(Octets address, int bits) {
    static final ValueType<Network> TYPE = new ValueType<>(Network::parse, Network::toString);

    private static Network parse(String text) {
        String[] parts = text.split(" */ *", 2);
        byte[] address = NetUtil.createByteArrayFromIpAddressString(
                parts[0].equalsIgnoreCase("localhost") ? "127.0.0.1" : parts[0]);
        if (address == null) {
            throw new IllegalArgumentException("expected an IP address or a network, such as 192.0.2.0/24");
        }
        int all = address.length * Byte.SIZE;
        return new Network(
                Octets.copyOf(address),
                parts.length == 1 ? all : Values.integer(0, all).parse(parts[1]));
    }

    public boolean contains(InetAddress source) {
        Octets octets = Octets.copyOf(source.getAddress());
        return octets.length() == address.length() && octets.sharesLeadingBits(address, bits);
    }

    @Override
    public String toString() {
        return NetUtil.bytesToIpAddress(address.toArray()) + "/" + bits;
    }
}
