package dev.signalbox.atm.settings;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The switches and links of one PNNI routing domain, which is a single peer group. */
public record Topology(List<Switch> switches, List<Link> links) {
    public static final int MAX_SWITCHES = 1000;
    public static final int MAX_LINKS = 10_000;
    /** The capacity of a link or port that states none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /**
     * A switch. Calls for any address under its own first 13 octets are routed to it.
     *
     * @param domain its rerouting domain; a link between two domains is an inter-domain PNNI
     * @param reaches further address prefixes that lie behind its ports
     */
    public record Switch(String name, AtmAddress address, String domain, List<Octets> reaches) {
        public static final String DEFAULT_DOMAIN = "default";
        private static final int PREFIX_LENGTH = 13;

        public Switch {
            if (address.isE164()) {
                throw new IllegalArgumentException("a switch's address has 20 octets");
            }
            reaches = List.copyOf(reaches);
        }

        public Switch(String name, AtmAddress address) {
            this(name, address, DEFAULT_DOMAIN, List.of());
        }

        public Octets networkPrefix() {
            return address.octets().slice(0, PREFIX_LENGTH);
        }

        /** What its port addresses start with. The last two octets tell apart switches that share a network prefix. */
        public Octets portPrefix() {
            return networkPrefix().concat(address.octets().slice(17, 19));
        }

        /** The address that reaches a port, with any selector: the port prefix, then the ifIndex in four octets. */
        public AtmAddress portAddress(int ifIndex) {
            return new AtmAddress(
                    new WireWriter().octets(portPrefix()).u32(ifIndex).u8(0).toOctets());
        }
    }

    /** One end of a link. */
    public record End(String switchName, int ifIndex) {
        @Override
        public String toString() {
            return switchName + ":" + ifIndex;
        }
    }

    /**
     * A PNNI link, alike in both directions.
     *
     * @param capacity in cells a second, or {@link #UNLIMITED}
     * @param delay the most that it delays a cell
     */
    public record Link(String name, End a, End b, int weight, long capacity, Duration delay, Duration delayVariation) {
        public static final int DEFAULT_WEIGHT = 5040;

        public Link {
            if (a.switchName().equals(b.switchName())) {
                throw new IllegalArgumentException("a link joins two different switches");
            }
            if (weight < 1 || capacity < 0 || a.ifIndex() < 1 || b.ifIndex() < 1) {
                throw new IllegalArgumentException("weights and ifIndexes start at 1, and capacity at 0");
            }
            if (Stream.of(delay, delayVariation)
                    .anyMatch(time -> time.isNegative() || time.compareTo(Duration.ofSeconds(16)) > 0)) {
                throw new IllegalArgumentException("a link's delay and delay variation run from 0 to 16s");
            }
        }

        public Link(String name, End a, End b, int weight) {
            this(name, a, b, weight, UNLIMITED, Duration.ZERO, Duration.ZERO);
        }

        public boolean touches(String switchName) {
            return a.switchName().equals(switchName) || b.switchName().equals(switchName);
        }

        public End endAt(String switchName) {
            return a.switchName().equals(switchName) ? a : b;
        }

        public End endAwayFrom(String switchName) {
            return a.switchName().equals(switchName) ? b : a;
        }
    }

    public Topology {
        switches = List.copyOf(switches);
        links = List.copyOf(links);
        if (switches.size() > MAX_SWITCHES || links.size() > MAX_LINKS) {
            throw new IllegalArgumentException(
                    "a topology has at most " + MAX_SWITCHES + " switches and " + MAX_LINKS + " links");
        }
        Set<String> names = distinct(switches.stream().map(Switch::name), "two switches are named ");
        distinct(switches.stream().map(Switch::portPrefix), "two switches would give their ports the address prefix ");
        distinct(links.stream().map(Link::name), "two links are named ");
        for (End end : distinct(links.stream().flatMap(link -> Stream.of(link.a(), link.b())), "two links end at ")) {
            if (!names.contains(end.switchName())) {
                throw new IllegalArgumentException("a link ends at " + end + ", but there is no such switch");
            }
        }
    }

    public Optional<Switch> find(String name) {
        return switches.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public List<Link> linksAt(String switchName) {
        return links.stream().filter(link -> link.touches(switchName)).toList();
    }

    static <T> Set<T> distinct(Stream<T> values, String complaint) {
        Set<T> seen = new LinkedHashSet<>();
        values.forEach(value -> {
            if (!seen.add(value)) {
                throw new IllegalArgumentException(complaint + value);
            }
        });
        return seen;
    }
}
