package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A [filter] section, which is also a row of reroutingFilterTable. */
public final class FilterKeys {
    /** The criterion on one party's number. */
    public record Party(Key<Octets> prefix, Key<Integer> length) {
        private static Party named(String party) {
            ValueType<Octets> padded = Values.HEX.where(
                    octets -> Set.of(0, AtmAddress.E164_LENGTH, AtmAddress.AESA_LENGTH)
                            .contains(octets.length()),
                    "expected 0, 8 or 20 octets");
            return new Party(
                    new Key<>(party + "-prefix", padded, Octets.EMPTY),
                    new Key<>(party + "-length", Values.integer(1, 160), Filter.Prefix.DEFAULT_BITS));
        }

        private Filter.Prefix in(Row row) {
            return new Filter.Prefix(row.get(prefix), row.get(length));
        }

        /** A file may give just the leading octets of an AESA, which then set the length too. */
        private Row read(Section section, Row row) {
            Octets given = section.optional(prefix.name(), AS_WRITTEN).orElse(Octets.EMPTY);
            if (section.has(length.name()) && !section.has(prefix.name())) {
                section.fault(length.name(), "this key needs " + prefix.name());
            }
            int missing = AtmAddress.AESA_LENGTH - given.length();
            boolean e164 = given.length() == AtmAddress.E164_LENGTH && given.get(0) < 0x10;
            if (given.isEmpty() || e164 || missing == 0) {
                return row.with(prefix, given).read(section, length);
            }
            return row.with(prefix, given.concat(Octets.copyOf(new byte[missing])))
                    .with(length, given.length() * Byte.SIZE)
                    .read(section, length);
        }
    }

    public static final ValueType<Integer> INDEX = Values.integer(1, 65_535);

    public static final Key<Filter.Direction> DIRECTION =
            new Key<>("direction", Values.choice(Filter.Direction.class), Filter.Direction.NONE);
    public static final Key<Integer> INTERFACE = Key.optional("interface", Values.integer(1, Integer.MAX_VALUE));
    public static final Key<Set<ConnectionKind>> KINDS = new Key<>(
            "kinds",
            Values.setOf(ConnectionKind.class, Values.choice(List.of(ConnectionKind.values()), FilterKeys::word)),
            Set.of(ConnectionKind.values()));
    public static final Key<Set<ServiceCategory>> CATEGORIES = new Key<>(
            "categories", Values.setOf(ServiceCategory.class, AtmValues.CATEGORY), Set.of(ServiceCategory.values()));
    public static final Party CALLING = Party.named("calling");
    public static final Party CALLED = Party.named("called");
    public static final Key<Set<Capability>> AVAILABLE = new Key<>("available", AtmValues.CAPABILITIES, Capability.ALL);
    public static final Key<HardService> HARD = new Key<>("hard", Values.choice(HardService.class), HardService.NONE);
    public static final Key<SoftService> SOFT = new Key<>("soft", Values.choice(SoftService.class), SoftService.NONE);

    public static final List<Key<?>> ALL = List.of(
            Row.ACTIVE,
            DIRECTION,
            INTERFACE,
            KINDS,
            CATEGORIES,
            CALLING.prefix,
            CALLING.length,
            CALLED.prefix,
            CALLED.length,
            AVAILABLE,
            HARD,
            SOFT);

    private static final ValueType<Octets> AS_WRITTEN = new ValueType<>(
            text -> AtmValues.isE164(text)
                    ? AtmValues.ADDRESS.parse(text).octets()
                    : Values.hex(0, AtmAddress.AESA_LENGTH).parse(text),
            Octets::toHex);

    private FilterKeys() {}

    /** A filter that names a direction cannot be used until it names the interface too. */
    public static boolean isComplete(Row row) {
        return row.get(DIRECTION) == Filter.Direction.NONE
                || row.find(INTERFACE).isPresent();
    }

    public static Filter toFilter(int index, Row row) {
        return new Filter(
                index,
                row.get(DIRECTION),
                row.find(INTERFACE).orElse(0),
                row.get(KINDS),
                row.get(CATEGORIES),
                CALLING.in(row),
                CALLED.in(row),
                row.get(AVAILABLE),
                row.get(HARD),
                row.get(SOFT));
    }

    static Map<Integer, Row> readForSwitch(ConfigFile file, Set<Capability> supported) {
        return read(file, section -> Row.EMPTY.with(AVAILABLE, supported).read(section, List.of(AVAILABLE, SOFT)));
    }

    /** An end system offers no service, and can ask only for hard rerouting. */
    static Map<Integer, Row> readForEndSystem(ConfigFile file) {
        return read(file, section -> Row.EMPTY);
    }

    private static Map<Integer, Row> read(ConfigFile file, Function<Section, Row> services) {
        Map<Integer, Row> filters = new TreeMap<>();
        for (Section section : file.sections("filter")) {
            Optional<Integer> index = section.name(INDEX).value();
            Row row = services.apply(section)
                    .with(DIRECTION, section.has(INTERFACE.name()) ? Filter.Direction.BOTH : null)
                    .read(section, List.of(HARD, DIRECTION, INTERFACE, KINDS, CATEGORIES, Row.ACTIVE));
            row = CALLED.read(section, CALLING.read(section, row));
            if (!isComplete(row) && !section.has(INTERFACE.name())) {
                section.fault(DIRECTION.name(), "this key needs " + INTERFACE.name());
            }
            if (index.isPresent() && filters.put(index.get(), row) != null) {
                section.fault("another filter has this index");
            }
        }
        return filters;
    }

    private static String word(ConnectionKind kind) {
        return switch (kind) {
            case OTHER -> "other";
            case SWITCHED_CHANNEL -> "svc";
            case SOFT_CHANNEL -> "soft-pvc";
            case SWITCHED_PATH -> "svp";
            case SOFT_PATH -> "soft-pvp";
        };
    }
}
