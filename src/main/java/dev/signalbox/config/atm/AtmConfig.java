package dev.signalbox.config.atm;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Section;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;

/** A node's part in an ATM network. */
public sealed interface AtmConfig permits SwitchConfig, EndSystemConfig {
    /** The starting rows of reroutingFilterTable, by index. */
    Map<Integer, Row> filters();

    /** The TCP addresses that it binds, by the key that gives each. */
    Map<String, InetSocketAddress> listeners();

    /** Empty if the node has no part, or the file has a fault. */
    static Optional<AtmConfig> read(ConfigFile file) {
        Optional<Section> atm = file.section("atm");
        Optional<Section> endSystem = file.section("end-system");
        if (endSystem.isEmpty()) {
            file.refuseWithout("end-system", "call");
        }
        if (atm.isEmpty()) {
            file.refuseWithout("atm", "port", "soft-pvc", "soft-pvp");
        }
        if (atm.isPresent()) {
            endSystem.ifPresent(section -> section.fault("a node is a switch or an end system, not both"));
            return SwitchConfig.read(file, atm.get());
        }
        if (endSystem.isEmpty()) {
            file.refuseWithout("atm", "filter");
        }
        return endSystem.flatMap(section -> EndSystemConfig.read(file, section));
    }
}
