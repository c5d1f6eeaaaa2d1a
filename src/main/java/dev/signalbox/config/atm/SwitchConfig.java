package dev.signalbox.config.atm;

import dev.signalbox.atm.settings.ReroutingOptions;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * [atm], with its topology, ports, soft PVCs and filters.
 *
 * @param returnToBestPath how often calls look for a better path; zero for never
 * @param linkTimeout the silence after which a link has failed
 */
public record SwitchConfig(
        SwitchSettings settings,
        TopologyFile network,
        List<PortConfig> ports,
        Duration hardReroutingTime,
        Duration returnToBestPath,
        Duration linkTimeout,
        Map<Integer, Row> filters,
        Map<String, Row> softPvcs)
        implements AtmConfig {
    public static final String HARD_REROUTING_TIME = "hard-rerouting-time";
    public static final String RETURN_TO_BEST_PATH = "return-to-best-path";

    private static final int HEAP_BYTES_A_CALL = 1024;

    @Override
    public Map<String, InetSocketAddress> listeners() {
        Map<String, InetSocketAddress> listeners = new LinkedHashMap<>();
        listeners.put("[switch " + settings.name() + "] signalling", network.signallingOf(settings.name()));
        ports.forEach(each -> each.listen()
                .ifPresent(address -> listeners.put("[port " + each.port().ifIndex() + "] listen", address)));
        return listeners;
    }

    static Optional<AtmConfig> read(ConfigFile file, Section atm) {
        Required<String> name = atm.required("switch", Values.NAME);
        Optional<TopologyFile> network = atm.requiredFile("topology").value().flatMap(TopologyFile::read);
        ReroutingOptions rerouting = readRerouting(atm);
        Duration hardTime =
                atm.optional(HARD_REROUTING_TIME, AtmValues.MILLISECONDS, Timers.DEFAULT_HARD_REROUTING_TIME);
        Duration returnToBest = atm.optional(RETURN_TO_BEST_PATH, AtmValues.PROBE_INTERVAL, Duration.ZERO);
        Duration linkTimeout = atm.optional(
                "link-timeout", Values.duration(Duration.ofMillis(1500), Duration.ofHours(1)), Duration.ofSeconds(5));
        int maxCalls = atm.optional("max-calls", Values.integer(1, SwitchSettings.MOST_CALLS))
                .orElseGet(SwitchConfig::callsThatFitTheHeap);
        Timers timers = TimerKeys.read(atm)
                .withSoftPvcs(
                        atm.optional("soft-pvc-retry", TimerKeys.TIMER, Timers.DEFAULT.softPvcRetry()),
                        atm.optional(
                                "settling-time",
                                Values.duration(Duration.ZERO, Duration.ofHours(1)),
                                Timers.DEFAULT.settling()));

        List<Optional<PortConfig>> read =
                file.sections("port").stream().map(PortConfig::read).toList();
        List<PortConfig> ports = read.stream().flatMap(Optional::stream).toList();
        Optional<SwitchSettings> settings = network.flatMap(shared -> atm.build(() -> new SwitchSettings(
                TopologyFile.switchNamed(shared.topology(), name.get()).name(),
                shared.topology(),
                ports.stream().map(PortConfig::port).toList(),
                rerouting,
                timers,
                maxCalls)));
        Map<String, Row> softPvcs = SoftPvcKeys.read(file, settings.filter(unused -> ports.size() == read.size()));
        Map<Integer, Row> filters = FilterKeys.readForSwitch(file, rerouting.capabilities());
        return settings.map(valid -> new SwitchConfig(
                valid, network.orElseThrow(), ports, hardTime, returnToBest, linkTimeout, filters, softPvcs));
    }

    private static ReroutingOptions readRerouting(Section atm) {
        ReroutingOptions usual = ReroutingOptions.DEFAULT;
        return new ReroutingOptions(
                atm.optional("capabilities", AtmValues.CAPABILITIES, usual.capabilities()),
                atm.optional("accumulate-weights", Values.YES_NO, usual.accumulatesWeights()),
                atm.optional("forward-requests", Values.YES_NO, usual.forwardsRequests()),
                atm.optional("delay-padding", Values.integer(0, 100), usual.paddingPercent()),
                atm.optional("summary-threshold", Values.integer(0, 1000), usual.summaryThreshold()));
    }

    private static int callsThatFitTheHeap() {
        return (int) Math.min(SwitchSettings.MOST_CALLS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_CALL);
    }
}
