package dev.signalbox.config.web;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The [web] section.
 *
 * @param hostNames in lower case: what a browser may call the page, besides localhost and IP addresses
 */
public record WebConfig(InetSocketAddress listen, List<String> hostNames) {
    private static final InetSocketAddress DEFAULT_LISTEN = Values.ENDPOINT.parse("127.0.0.1:8161");
    private static final ValueType<String> HOST_NAME = Values.TEXT
            .map(name -> name.toLowerCase(Locale.ROOT), Function.identity())
            .where(
                    Pattern.compile("[a-z0-9][a-z0-9._-]{0,252}").asMatchPredicate(),
                    "expected a host name with no port, such as noc.example.net");

    /** Empty if the file has no such section, and then nothing listens. */
    public static Optional<WebConfig> read(ConfigFile file) {
        return file.section("web")
                .map(section -> new WebConfig(
                        section.optional("listen", Values.ENDPOINT, DEFAULT_LISTEN),
                        section.optional("host-names", Values.list(HOST_NAME), List.of())));
    }
}
