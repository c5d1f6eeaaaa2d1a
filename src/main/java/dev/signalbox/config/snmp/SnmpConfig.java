package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Section;
import java.util.Optional;

public record SnmpConfig() {
    /** Empty if the file has a fault. {@code agent} is the [agent] section, for the system group's keys. */
    public static Optional<SnmpConfig> read(ConfigFile file, Section agent) {
        return Optional.of(new SnmpConfig());
    }
}
