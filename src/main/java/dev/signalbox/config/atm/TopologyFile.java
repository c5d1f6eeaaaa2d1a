package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Suggestion;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the switches of one PNNI routing domain all read.
 *
 * @param signalling where each switch accepts its links, by name
 */
public record TopologyFile(Topology topology, Map<String, InetSocketAddress> signalling) {
    private static final ValueType<List<Topology.End>> ENDS =
            Values.list(AtmValues.END).where(ends -> ends.size() == 2, "expected two ends, such as a:1, b:2");
    /** No section declares a domain, so "Core" would silently be another one than "core". */
    private static final ValueType<String> DOMAIN = Values.NAME
            .where(name -> !name.endsWith("."), "expected no dot at the end")
            .map(name -> name.toLowerCase(Locale.ROOT), name -> name);

    private static final ValueType<Integer> WEIGHT = Values.integer(1, 0xFF_FFFF);

    public TopologyFile {
        signalling = Map.copyOf(signalling);
    }

    /** Empty if the file has a fault. */
    public static Optional<TopologyFile> read(ConfigFile file) {
        Map<String, InetSocketAddress> signalling = new HashMap<>();
        List<Optional<Topology.Switch>> switches = file.sections("switch").stream()
                .map(section -> readSwitch(section, signalling))
                .toList();
        List<String> names = file.sections("switch").stream().map(Section::name).toList();
        Map<Topology.End, String> taken = new HashMap<>();
        List<Optional<Topology.Link>> links = file.sections("link").stream()
                .map(section -> readLink(section, names, taken))
                .toList();
        if (Stream.concat(switches.stream(), links.stream()).anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        try {
            var topology = new Topology(
                    switches.stream().flatMap(Optional::stream).toList(),
                    links.stream().flatMap(Optional::stream).toList());
            return Optional.of(new TopologyFile(topology, signalling));
        } catch (IllegalArgumentException wrong) {
            file.fault(String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    public InetSocketAddress signallingOf(String switchName) {
        return Objects.requireNonNull(signalling.get(switchName));
    }

    static Topology.Switch switchNamed(Topology topology, String name) {
        return topology.find(name)
                .orElseThrow(() -> new IllegalArgumentException(noSuchSwitch(
                        name,
                        topology.switches().stream().map(Topology.Switch::name).toList())));
    }

    private static String noSuchSwitch(String name, List<String> known) {
        return "the topology has no [switch " + name + "]" + Suggestion.forUnknown(name, known);
    }

    private static Optional<Topology.Switch> readSwitch(Section section, Map<String, InetSocketAddress> signalling) {
        Required<String> name = section.name(Values.NAME);
        Required<AtmAddress> address = section.required(
                "address",
                Values.hex(AtmAddress.AESA_LENGTH, AtmAddress.AESA_LENGTH).map(AtmAddress::new, AtmAddress::octets));
        section.required("signalling", Values.ENDPOINT).value().ifPresent(endpoint -> {
            if (signalling.containsValue(endpoint)) {
                section.fault("signalling", "another switch listens there");
            }
            signalling.put(section.name(), endpoint);
        });
        String domain = section.optional("domain", DOMAIN, Topology.Switch.DEFAULT_DOMAIN);
        List<Octets> reaches = section.optional("reaches", AtmValues.REACHES, List.of());
        return section.build(() -> new Topology.Switch(name.get(), address.get(), domain, reaches));
    }

    private static Optional<Topology.Link> readLink(
            Section section, List<String> switches, Map<Topology.End, String> taken) {
        Required<String> name = section.name(Values.NAME);
        Required<List<Topology.End>> ends = section.required("ends", ENDS);
        for (Topology.End end : ends.value().orElse(List.of())) {
            String earlier = taken.putIfAbsent(end, section.name());
            if (!switches.contains(end.switchName())) {
                section.fault("ends", noSuchSwitch(end.switchName(), switches));
            } else if (earlier != null) {
                section.fault("ends", "[link " + earlier + "] already ends at " + end);
            }
        }
        int weight = section.optional("weight", WEIGHT, Topology.Link.DEFAULT_WEIGHT);
        long capacity = section.optional("capacity", AtmValues.CAPACITY, Topology.UNLIMITED);
        Duration delay = section.optional("delay", AtmValues.DELAY, Duration.ZERO);
        Duration variation = section.optional("delay-variation", AtmValues.DELAY, Duration.ZERO);
        return section.build(() -> new Topology.Link(
                name.get(), ends.get().get(0), ends.get().get(1), weight, capacity, delay, variation));
    }
}
