package dev.signalbox.config.idrp;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.Aggregation;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.idrp.settings.PrefixFilter;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads each [neighbor NAME], and the [aggregate NAME] rules that they refer to. */
final class NeighborSections {
    private static final ValueType<List<Nsap>> DOMAINS = IdrpValues.NSAPS.where(
            rdis -> rdis.size() <= ExportPolicy.MAX_LISTED_DOMAINS,
            "expected at most " + ExportPolicy.MAX_LISTED_DOMAINS + " RDIs");

    /** A faulty rule is here too, as empty, so that naming it is not a second fault. */
    private final Map<String, Optional<Aggregation>> aggregations = new HashMap<>();

    private final Set<String> aggregationsUsed = new HashSet<>();

    private NeighborSections() {}

    /** @param check throws IllegalArgumentException for a neighbour that does not suit the router */
    static Map<Nsap, Neighbor> read(ConfigFile file, Consumer<Neighbor> check) {
        var reader = new NeighborSections();
        List<Section> rules = file.sections("aggregate");
        rules.forEach(rule -> reader.aggregations.put(rule.name(), aggregation(rule)));
        Map<Nsap, Neighbor> neighbors = new HashMap<>();
        for (Section section : file.sections("neighbor")) {
            reader.neighbor(section, check).ifPresent(neighbor -> {
                Neighbor earlier = neighbors.putIfAbsent(neighbor.net(), neighbor);
                if (earlier != null) {
                    section.fault("net", "[neighbor " + earlier.name() + "] has this NET already");
                }
            });
        }
        if (neighbors.size() > BisConfig.MAX_NEIGHBORS) {
            file.fault("a router can have " + BisConfig.MAX_NEIGHBORS + " configured neighbours at most");
        }
        rules.stream()
                .filter(rule -> !reader.aggregationsUsed.contains(rule.name()))
                .forEach(rule -> rule.fault("no neighbour uses this rule; name it in one's aggregate key"));
        return neighbors;
    }

    private Optional<Neighbor> neighbor(Section section, Consumer<Neighbor> check) {
        Required<Nsap> net = section.required("net", IdrpValues.NSAP);
        Required<Nsap> rdi = section.required("rdi", IdrpValues.NSAP);
        Optional<Snpa> address = section.optional("address", IdrpValues.ADDRESS);
        int mtu = section.optional("mtu", Values.integer(Link.SMALLEST_MAXIMUM, Link.LARGEST_PDU), Link.LARGEST_PDU);
        boolean passive = section.optional("mode", IdrpValues.MODE, false);
        boolean started = section.optional("start", IdrpValues.START, true);
        Optional<AtscClass> atscClass = section.optional("atsc-class", IdrpValues.ATSC_CLASS, Optional.empty());
        boolean atscOnly = section.optional("atsc-only", Values.YES_NO, false);
        Optional<Classification> protection = section.optional("classification", Values.choice(Classification.class));
        Password password = BisSection.password(section);
        Optional<Duration> holdTime = section.optional("hold-time", IdrpValues.HOLD_TIME);
        ImportPolicy imports = imports(section);
        ExportPolicy.Builder exports = exports(section);
        return section.build(() -> {
            NeighborSettings settings = NeighborSettings.builder(net.get(), rdi.get())
                    .passive(passive)
                    .atscClass(atscClass.orElse(null))
                    .atscOnly(atscOnly)
                    .protection(protection.orElse(null))
                    .password(password)
                    .holdTime(holdTime.orElse(null))
                    .imports(imports)
                    .exports(exports.build())
                    .build();
            var neighbor = new Neighbor(section.name(), settings, address.orElse(null), mtu, started, true);
            check.accept(neighbor);
            return neighbor;
        });
    }

    private static ImportPolicy imports(Section section) {
        return new ImportPolicy(
                filter(section, "import-"),
                section.optional("preference", IdrpValues.PREFERENCE).orElse(null),
                section.optional("max-routes", IdrpValues.MAX_ROUTES, ImportPolicy.DEFAULT.maxRoutes()));
    }

    private ExportPolicy.Builder exports(Section section) {
        return ExportPolicy.builder()
                .filter(filter(section, "export-"))
                .distributeOnlyTo(
                        section.optional("distribute-only-to", DOMAINS).orElse(null))
                .neverDistributeTo(section.optional("never-distribute-to", DOMAINS, List.of()))
                .multiExitDisc(section.optional("multi-exit-disc", Values.integer(0, 0xff))
                        .orElse(null))
                .nextHop(section.optional("next-hop", Values.YES_NO, false))
                .hierarchicalRecording(section.optional("hierarchical-recording", Values.YES_NO, false))
                .aircraftRoutes(section.optional("aircraft-routes", Values.YES_NO, false))
                .redundantRoutes(section.optional("redundant-routes", Values.YES_NO, true))
                .aggregations(aggregationsOf(section));
    }

    private List<Aggregation> aggregationsOf(Section section) {
        List<String> names = section.optional("aggregate", Values.list(Values.TEXT), List.of());
        aggregationsUsed.addAll(names);
        names.stream()
                .filter(name -> !aggregations.containsKey(name))
                .forEach(name -> section.fault("aggregate", "there is no [aggregate " + name + "]"));
        return names.stream()
                .flatMap(name -> aggregations.getOrDefault(name, Optional.empty()).stream())
                .toList();
    }

    private static Optional<Aggregation> aggregation(Section section) {
        Optional<Prefix> summary = section.optional("summary", IdrpValues.PREFIX);
        PrefixFilter written = filter(section, "");
        PrefixFilter filter =
                written.include().isEmpty() ? new PrefixFilter(summary.stream().toList(), written.exclude()) : written;
        return section.build(() -> new Aggregation(filter, summary.orElse(null)));
    }

    private static PrefixFilter filter(Section section, String keyPrefix) {
        // An empty list would let everything through, which is the opposite of what "none" suggests.
        ValueType<List<Prefix>> someOrAll = IdrpValues.PREFIXES.where(
                prefixes -> !prefixes.isEmpty(),
                "expected a prefix; to let nothing through, write " + keyPrefix + "exclude = default");
        return new PrefixFilter(
                section.optional(keyPrefix + "include", someOrAll).orElse(List.of()),
                section.optional(keyPrefix + "exclude", IdrpValues.PREFIXES, List.of()));
    }
}
