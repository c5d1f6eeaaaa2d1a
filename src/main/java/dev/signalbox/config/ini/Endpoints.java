package dev.signalbox.config.ini;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HOST:PORT. Hosts are IP addresses or "localhost", so that reading a file never waits on a name server. */
public final class Endpoints {
    private static final Pattern FORM = Pattern.compile("(?:\\[([^\\]]+)]|([^:/\\s]+)) *[:/] *([0-9]{1,5})");
    private static final Pattern LEADING_ZERO = Pattern.compile("^(?:[0-9]+\\.)*0[0-9][0-9.]*$");
    private static final int MAX_PORT = 65_535;

    private Endpoints() {}

    static InetSocketAddress parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException("expected ADDRESS:PORT, such as 127.0.0.1:4754 or [::1]:4754");
        }
        int port = Integer.parseInt(form.group(3));
        if (port < 1 || port > MAX_PORT) {
            throw new IllegalArgumentException("expected a port from 1 to " + MAX_PORT);
        }
        return new InetSocketAddress(address(form.group(1) != null ? form.group(1) : form.group(2)), port);
    }

    static String print(InetSocketAddress endpoint) {
        return NetUtil.toSocketAddressString(NetUtil.toAddressString(endpoint.getAddress()), endpoint.getPort());
    }

    /** A host alone. */
    public static InetAddress address(String host) {
        byte[] address =
                NetUtil.createByteArrayFromIpAddressString(host.equalsIgnoreCase("localhost") ? "127.0.0.1" : host);
        if (address == null) {
            throw new IllegalArgumentException("'" + host + "' is not an IP address; host names are not looked up");
        }
        if (LEADING_ZERO.matcher(host).find()) {
            throw new IllegalArgumentException("some tools read a leading zero in " + host + " as octal; leave it out");
        }
        try {
            // The literal is read again only for its IPv6 zone, which the octets do not hold.
            return host.contains("%") ? InetAddress.getByName("[" + host + "]") : InetAddress.getByAddress(address);
        } catch (UnknownHostException noSuchZone) {
            throw new IllegalArgumentException("'" + host + "' names no interface of this host", noSuchZone);
        }
    }
}
