package dev.signalbox.web.http;

import io.netty.util.NetUtil;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a request may call this server. Another site can point a name of its own at our address and so read the page
 * through a visitor's browser (DNS rebinding). It cannot do that with an IP address, so those all pass.
 */
record Hosts(Set<String> names) {
    private static final Pattern HOST = Pattern.compile("(?:\\[([0-9a-f:.]+)]|([^:]+))(?::[0-9]{1,5})?");

    boolean allow(String header) {
        Matcher host = HOST.matcher(header.toLowerCase(Locale.ROOT));
        if (!host.matches()) {
            return false;
        }
        String name = host.group(2);
        return name == null
                ? NetUtil.isValidIpV6Address(host.group(1))
                : name.equals("localhost") || names.contains(name) || NetUtil.isValidIpV4Address(name);
    }
}
