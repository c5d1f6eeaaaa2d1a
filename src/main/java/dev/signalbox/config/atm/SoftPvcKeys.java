package dev.signalbox.config.atm;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A [soft-pvc] or [soft-pvp] section, which is also a row of sbAtmSoftPvcTable. A path is a row with VCI 0. */
public final class SoftPvcKeys {
    public static final int MAX_ROWS = 10_000;

    public static final Key<Integer> PORT = Key.optional("port", AtmValues.IF_INDEX);
    public static final Key<Integer> VPI = new Key<>("vpi", Values.integer(0, Endpoint.MAX_VPI), 0);
    public static final Key<Integer> VCI = Key.optional(
            "vci",
            Values.integer(0, Endpoint.MAX_VCI)
                    .where(vci -> vci == 0 || vci >= Endpoint.FIRST_VCI, "VCIs below 32 are reserved"));
    public static final Key<Integer> COUNT = new Key<>("count", Values.integer(1, SwitchSettings.MOST_CALLS), 1);
    public static final Key<Target> TO = Key.optional("to", Target.TYPE);
    public static final Key<Integer> TO_VPI = Key.optional("to-vpi", VPI.type());
    public static final Key<Integer> TO_VCI = Key.optional("to-vci", VCI.type());

    public static final List<Key<?>> ALL = Stream.concat(
                    Stream.of(Row.ACTIVE, PORT, VPI, VCI, COUNT, TO, TO_VPI, TO_VCI), ContractKeys.ALL.stream())
            .toList();

    private SoftPvcKeys() {}

    public static boolean isName(String text) {
        return AtmValues.parses(Values.NAME, text);
    }

    public static boolean isComplete(Row row) {
        return Stream.of(PORT, VCI, TO).allMatch(key -> row.find(key).isPresent());
    }

    /** @throws IllegalArgumentException if the values do not go together, or do not suit this switch */
    public static SoftPvc toSoftPvc(String name, Row row, SwitchSettings at) {
        var first = new Endpoint(row.get(PORT), row.get(VPI), row.get(VCI));
        if (at.ports().stream().noneMatch(port -> port.ifIndex() == first.ifIndex())) {
            throw new IllegalArgumentException("this switch has no [port " + first.ifIndex() + "]");
        }
        return new SoftPvc(
                name,
                first,
                row.get(COUNT),
                row.get(TO).resolve(at.topology()),
                row.find(TO_VPI).orElse(first.vpi()),
                row.find(TO_VCI).orElse(first.vci()),
                ContractKeys.toContract(row));
    }

    /** @throws IllegalArgumentException if two runs want the same channel, or the switch cannot hold them all */
    public static void checkTogether(Collection<SoftPvc> runs, SwitchSettings at) {
        // A path sorts before its channels, so any overlap shows between neighbours.
        List<SoftPvc> sorted =
                runs.stream().sorted(Comparator.comparing(SoftPvc::first)).toList();
        for (int i = 1; i < sorted.size(); i++) {
            SoftPvc run = sorted.get(i);
            if (run.overlaps(sorted.get(i - 1))) {
                throw new IllegalArgumentException("the soft PVCs "
                        + sorted.get(i - 1).name() + " and " + run.name() + " overlap at " + run.first());
            }
        }
        long calls = runs.stream().mapToLong(SoftPvc::count).sum();
        if (calls > at.maxCalls()) {
            throw new IllegalArgumentException(calls + " soft PVCs are more than the " + at.maxCalls()
                    + " calls that [atm] max-calls allows; its default grows with the Java heap");
        }
    }

    /** @param at absent if the rest of the switch has a fault, in which case only single values are checked */
    static Map<String, Row> read(ConfigFile file, Optional<SwitchSettings> at) {
        Map<Section, Row> given = new LinkedHashMap<>();
        file.sections("soft-pvc").forEach(section -> given.put(section, readChannels(section)));
        file.sections("soft-pvp").forEach(section -> given.put(section, readPaths(section)));
        Map<String, Row> rows = new TreeMap<>();
        List<SoftPvc> active = new ArrayList<>();
        given.forEach((section, row) -> {
            section.name(Values.NAME);
            if (rows.put(section.name(), row) != null) {
                section.fault("a [soft-pvc] already has this name");
            }
            at.flatMap(settings -> section.build(() -> toSoftPvc(section.name(), row, settings)))
                    .filter(run -> row.isActive())
                    .ifPresent(active::add);
        });
        if (rows.size() > MAX_ROWS) {
            file.fault("there are more than " + MAX_ROWS + " [soft-pvc] and [soft-pvp] sections; use count");
        }
        try {
            at.ifPresent(settings -> checkTogether(active, settings));
        } catch (IllegalArgumentException clash) {
            file.fault(String.valueOf(clash.getMessage()));
        }
        return rows;
    }

    private static Row readChannels(Section section) {
        return readCommon(
                        section,
                        Row.EMPTY.require(section, PORT).read(section, VPI).require(section, VCI))
                .read(section, TO_VCI);
    }

    private static Row readPaths(Section section) {
        return readCommon(
                section, Row.EMPTY.require(section, PORT).require(section, VPI).with(VCI, 0));
    }

    private static Row readCommon(Section section, Row nearEnd) {
        return nearEnd.require(section, TO)
                .read(section, List.of(TO_VPI, COUNT, Row.ACTIVE))
                .read(section, ContractKeys.ALL);
    }
}
