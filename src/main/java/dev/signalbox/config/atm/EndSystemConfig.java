package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * [end-system], with its calls and filters: a node on the user side of one UNI.
 *
 * @param connect the listen address of the switch's port
 * @param address sent as the calling party number
 * @param rerouting whether it knows the Rerouting services element
 */
public record EndSystemConfig(
        InetSocketAddress connect,
        Optional<AtmAddress> address,
        boolean answers,
        boolean rerouting,
        Timers timers,
        List<CallConfig> calls,
        Map<Integer, Row> filters)
        implements AtmConfig {
    public static final int IF_INDEX = 1;

    @Override
    public Map<String, InetSocketAddress> listeners() {
        return Map.of();
    }

    static Optional<AtmConfig> read(ConfigFile file, Section section) {
        Required<InetSocketAddress> connect = section.required("connect", Values.ENDPOINT);
        Optional<AtmAddress> address = section.optional("address", AtmValues.ADDRESS);
        boolean answers = section.optional("answer", Values.YES_NO, true);
        boolean rerouting = section.optional("rerouting", Values.YES_NO, true);
        Timers timers = TimerKeys.read(section);
        section.optional("topology", section.pathType());
        Optional<Topology> topology = section.has("topology")
                ? section.requiredFile("topology")
                        .value()
                        .flatMap(TopologyFile::read)
                        .map(TopologyFile::topology)
                : Optional.empty();
        List<CallConfig> calls = file.sections("call").stream()
                .flatMap(call -> CallConfig.read(call, topology).stream())
                .toList();
        if (calls.stream().mapToLong(CallConfig::count).sum() > CallConfig.MAX_COUNT) {
            section.fault("an end system places at most " + CallConfig.MAX_COUNT + " calls");
        }
        Map<Integer, Row> filters = FilterKeys.readForEndSystem(file);
        return section.build(
                () -> new EndSystemConfig(connect.get(), address, answers, rerouting, timers, calls, filters));
    }
}
