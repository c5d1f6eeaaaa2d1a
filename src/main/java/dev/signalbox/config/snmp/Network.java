package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Endpoints;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.nio.ByteBuffer;

/** A range of source addresses: one address, ADDRESS/BITS or ADDRESS/NETMASK. */
public record Network(Octets address, int bits) {
    static final ValueType<Network> TYPE = new ValueType<>(Network::parse, Network::toString);

    private static final int IPV6_BITS = 128;

    private static Network parse(String text) {
        String[] parts = text.split(" */ *", 2);
        if (parts[0].contains("%")) {
            throw new IllegalArgumentException("a source cannot be limited to an interface; leave out its zone");
        }
        byte[] address = Endpoints.address(parts[0]).getAddress();
        int all = address.length * Byte.SIZE;
        if (parts.length == 1) {
            return new Network(Octets.copyOf(address), all);
        }
        // Java gives an IPv4-mapped address as IPv4, here as for a peer, but its prefix length counts all 128 bits.
        int mapped = parts[0].contains(":") ? IPV6_BITS - all : 0;
        int bits = parts[1].contains(".") && !parts[0].contains(":")
                ? netmaskBits(parts[1])
                : Values.integer(mapped, mapped + all).parse(parts[1]) - mapped;
        return new Network(Octets.copyOf(address), bits);
    }

    private static int netmaskBits(String netmask) {
        int mask = ByteBuffer.wrap(Endpoints.address(netmask).getAddress()).getInt();
        if (netmask.contains(":") || Integer.bitCount(mask) != Integer.numberOfLeadingZeros(~mask)) {
            throw new IllegalArgumentException("expected a netmask with its ones first, such as 255.255.255.0");
        }
        return Integer.bitCount(mask);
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
