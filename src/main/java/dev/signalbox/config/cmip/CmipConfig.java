package dev.signalbox.config.cmip;

import dev.signalbox.config.LabCredentials;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** The [cmip] section. It has at least one of the two passwords. */
public record CmipConfig(
        InetSocketAddress listen,
        Optional<Secret> password,
        Optional<Secret> readPassword,
        int maxAssociations,
        Duration idleTimeout) {
    public enum Access {
        NONE,
        READ_ONLY,
        READ_WRITE
    }

    /** Empty if the file has no such section, and then nothing listens. */
    public static Optional<CmipConfig> read(ConfigFile file) {
        return file.section("cmip").flatMap(CmipConfig::read);
    }

    private static Optional<CmipConfig> read(Section section) {
        Required<InetSocketAddress> listen = section.required("listen", Values.ENDPOINT);
        boolean readOnly = Stream.of("", "-file", "-env").anyMatch(source -> section.has("read-password" + source));
        Optional<Secret> password = readOnly
                ? section.optionalSecret("password")
                : section.requiredSecret("password").value();
        Optional<Secret> readPassword = section.optionalSecret("read-password");
        int maxAssociations = section.optional("max-associations", Values.integer(1, 128), 32);
        Duration idleTimeout = section.optional(
                "idle-timeout", Values.duration(Duration.ofMillis(100), Duration.ofDays(7)), Duration.ofMinutes(15));
        if (password.isPresent() && password.equals(readPassword)) {
            section.fault("read-password", "it must differ from password");
        }
        if (listen.value()
                .filter(address -> !address.getAddress().isLoopbackAddress())
                .isPresent()) {
            refusePublished(section, "password", password);
            refusePublished(section, "read-password", readPassword);
        }
        return section.build(() -> new CmipConfig(listen.get(), password, readPassword, maxAssociations, idleTimeout));
    }

    private static void refusePublished(Section section, String key, Optional<Secret> password) {
        if (password.map(Secret::reveal).filter(LabCredentials::includes).isPresent()) {
            section.fault(key, LabCredentials.COMPLAINT);
        }
    }

    public Access access(byte[] offered) {
        boolean writes = password.filter(secret -> secret.matches(offered)).isPresent();
        boolean reads = readPassword.filter(secret -> secret.matches(offered)).isPresent();
        if (writes) {
            return Access.READ_WRITE;
        }
        return reads ? Access.READ_ONLY : Access.NONE;
    }
}
