package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.ValueType;

/** Whom a call is for. */
public sealed interface Target {
    ValueType<Target> TYPE = new ValueType<>(Target::parse, Target::toString);

    /** @throws IllegalArgumentException if the topology does not have the switch, or uses the ifIndex for a link */
    AtmAddress resolve(Topology topology);

    /** SWITCH:PORT. */
    record AtPort(Topology.End port) implements Target {
        @Override
        public AtmAddress resolve(Topology topology) {
            String name = port.switchName();
            Topology.Switch far = TopologyFile.switchNamed(topology, name);
            if (topology.linksAt(name).stream()
                    .anyMatch(link -> link.endAt(name).equals(port))) {
                throw new IllegalArgumentException(port + " is the end of a link, not a port");
            }
            return far.portAddress(port.ifIndex());
        }

        @Override
        public String toString() {
            return port.toString();
        }
    }

    /** Any address, in this routing domain or beyond it. */
    record AtAddress(AtmAddress address) implements Target {
        @Override
        public AtmAddress resolve(Topology topology) {
            return address;
        }

        @Override
        public String toString() {
            return AtmValues.ADDRESS.print(address);
        }
    }

    private static Target parse(String text) {
        // Hex may hold colons too, but an address is too long to pass for a name and a port number.
        if (!AtmValues.isE164(text)
                && text.matches("[^:]+: *[0-9]{1,9}")
                && !text.matches("([-. :]*\\p{XDigit}){40}")) {
            return new AtPort(AtmValues.END.parse(text));
        }
        try {
            return new AtAddress(AtmValues.ADDRESS.parse(text));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("expected SWITCH:PORT or an ATM address; " + wrong.getMessage(), wrong);
        }
    }
}
