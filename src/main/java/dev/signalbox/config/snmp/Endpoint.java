package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A transport and an address, spelt udp:127.0.0.1:161. */
public record Endpoint(Transport transport, InetSocketAddress address) {
    private static final Pattern PREFIXED =
            Pattern.compile("(udp|tcp|tls)(?:tcp)?(?:6|v6|ipv6)? *: *(.*)", Pattern.CASE_INSENSITIVE);

    public static final ValueType<Endpoint> TYPE = new ValueType<>(Endpoint::parse, Endpoint::toString);

    private static Endpoint parse(String text) {
        Matcher form = PREFIXED.matcher(text);
        try {
            return form.matches()
                    ? new Endpoint(
                            Values.choice(Transport.class).parse(form.group(1)), Values.ENDPOINT.parse(form.group(2)))
                    : new Endpoint(Transport.UDP, Values.ENDPOINT.parse(text));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("after udp:, tcp: or tls:, " + wrong.getMessage(), wrong);
        }
    }

    public InetAddress host() {
        return address.getAddress();
    }

    /** Whether listening here takes the other's traffic too. The IPv6 wildcard takes IPv4 as well. */
    public boolean covers(Endpoint other) {
        return !equals(other)
                && transport == other.transport
                && address.getPort() == other.address.getPort()
                && host().isAnyLocalAddress()
                && (host() instanceof Inet6Address || other.host() instanceof Inet4Address);
    }

    @Override
    public String toString() {
        return transport + ":" + Values.ENDPOINT.print(address);
    }
}
