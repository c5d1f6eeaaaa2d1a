package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.util.Optional;

/** A [call] section: switched calls that an end system places and keeps up. */
public record CallConfig(String name, AtmAddress to, boolean path, int count, Contract contract) {
    public static final int MAX_COUNT = 100_000;

    static Optional<CallConfig> read(Section section, Optional<Topology> topology) {
        Required<String> name = section.name(Values.NAME);
        Required<Target> to = section.required("to", Target.TYPE);
        boolean path = section.optional("path", Values.YES_NO, false);
        int count = section.optional("count", Values.integer(1, MAX_COUNT), 1);
        Row contract = Row.EMPTY.read(section, ContractKeys.ALL);
        return section.build(() -> new CallConfig(
                name.get(), resolve(to.get(), topology), path, count, ContractKeys.toContract(contract)));
    }

    private static AtmAddress resolve(Target to, Optional<Topology> topology) {
        return to instanceof Target.AtAddress known
                ? known.address()
                : to.resolve(topology.orElseThrow(
                        () -> new IllegalArgumentException("SWITCH:PORT needs a sound [end-system] topology")));
    }
}
