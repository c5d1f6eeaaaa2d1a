package dev.signalbox.cli.cmip;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Secret;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What --agent names.
 *
 * @param password the one to use if the user gives none
 */
record AgentAddress(InetSocketAddress address, Optional<Secret> password) {
    private static final Secret LAB_PASSWORD = new Secret("signalbox-lab");
    private static final int RFC_1006_PORT = 102;
    private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[.+]|[^:/]+)(?::([0-9]{1,5}))?");

    /**
     * Reads a node's file, the name of a node in the folder {@code lab}, or HOST[:PORT].
     *
     * @throws IllegalArgumentException saying what is wrong
     */
    static AgentAddress parse(String text, Path lab) {
        if (text.contains("/") || text.toLowerCase(Locale.ROOT).endsWith(".ini")) {
            return inFile(Path.of(text));
        }
        Matcher form = HOST_AND_PORT.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    "expected --agent HOST:PORT with an IPv6 address in brackets, a lab node or a node's file");
        }
        Path labNode = lab.resolve(text + ".ini");
        if (Files.isRegularFile(labNode)) {
            return inFile(labNode);
        }
        var address = new InetSocketAddress(
                form.group(1), form.group(2) == null ? RFC_1006_PORT : Integer.parseInt(form.group(2)));
        boolean loopback = !address.isUnresolved() && address.getAddress().isLoopbackAddress();
        return new AgentAddress(address, loopback ? Optional.of(LAB_PASSWORD) : Optional.empty());
    }

    private static AgentAddress inFile(Path file) {
        CmipConfig cmip;
        try {
            cmip = NodeConfig.read(file)
                    .cmip()
                    .orElseThrow(() -> new IllegalArgumentException(file + " has no [cmip] section"));
        } catch (InvalidConfig invalid) {
            throw new IllegalArgumentException(invalid.getMessage(), invalid);
        }
        InetSocketAddress listen = cmip.listen();
        return new AgentAddress(
                listen.getAddress().isAnyLocalAddress()
                        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), listen.getPort())
                        : listen,
                cmip.password().or(cmip::readPassword));
    }
}
