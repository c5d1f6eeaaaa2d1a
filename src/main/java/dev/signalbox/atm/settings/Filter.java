package dev.signalbox.atm.settings;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.wire.Octets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An active row of reroutingFilterTable: which new calls it matches, and what it offers and asks for them. Of the
 * filters that match, the lowest index decides alone.
 *
 * @param ifIndex ignored when the direction is {@link Direction#NONE}
 * @param available cut down to what the node supports
 */
public record Filter(
        int index,
        Direction direction,
        int ifIndex,
        Set<ConnectionKind> kinds,
        Set<ServiceCategory> categories,
        Prefix calling,
        Prefix called,
        Set<Capability> available,
        HardService hard,
        SoftService soft) {

    /** The way that a SETUP crosses the inter-domain interface, in the order of reroutingFilterIfDirection. */
    public enum Direction {
        NONE,
        IN,
        OUT,
        BOTH
    }

    /** The leading bits of an address. With no octets it matches any number, and the lack of one. */
    public record Prefix(Octets octets, int bits) {
        public static final int DEFAULT_BITS = 152;
        public static final Prefix ANY = new Prefix(Octets.EMPTY, DEFAULT_BITS);

        public Prefix {
            int length = octets.length();
            if (length != 0 && length != AtmAddress.E164_LENGTH && length != AtmAddress.AESA_LENGTH) {
                throw new IllegalArgumentException("a prefix is padded to 20 octets (8 for E.164), not " + length);
            }
            if (bits < 1 || bits > 160) {
                throw new IllegalArgumentException("a prefix is 1 to 160 bits long");
            }
        }

        public boolean matches(@Nullable AtmAddress address) {
            return octets.isEmpty()
                    || (address != null
                            && address.octets().length() == octets.length()
                            && octets.sharesLeadingBits(address.octets(), Math.min(bits, octets.length() * Byte.SIZE)));
        }
    }

    /** A SETUP as filters see it, entering or leaving by an inter-domain interface. */
    public record Subject(
            boolean entering,
            int ifIndex,
            ConnectionKind kind,
            ServiceCategory category,
            @Nullable AtmAddress calling,
            AtmAddress called) {}

    public Filter {
        kinds = Set.copyOf(kinds);
        categories = Set.copyOf(categories);
        available = Set.copyOf(available);
    }

    /** A filter that matches every call and leaves every service available. */
    public static Filter requesting(int index, HardService hard, SoftService soft) {
        return new Filter(
                index,
                Direction.NONE,
                0,
                Set.of(ConnectionKind.values()),
                Set.of(ServiceCategory.values()),
                Prefix.ANY,
                Prefix.ANY,
                Capability.ALL,
                hard,
                soft);
    }

    public boolean matches(Subject setup) {
        boolean inScope = switch (direction) {
            case NONE -> true;
            case IN -> setup.entering() && setup.ifIndex() == ifIndex;
            case OUT -> !setup.entering() && setup.ifIndex() == ifIndex;
            case BOTH -> setup.ifIndex() == ifIndex;
        };
        return inScope
                && kinds.contains(setup.kind())
                && categories.contains(setup.category())
                && calling.matches(setup.calling())
                && called.matches(setup.called());
    }
}
