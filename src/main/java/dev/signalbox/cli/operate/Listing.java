package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;

/** What "show" can list. The field names are the keys of its JSON, so they never change. */
enum Listing {
    NEIGHBORS,
    ROUTES,
    AIRCRAFT,
    CALLS,
    FILTERS,
    LINKS;

    @FunctionalInterface
    private interface Reading {
        @Nullable
        Object of(Row row);
    }

    private record Field(String name, List<String> objects, Reading reading) {}

    /** Up to {@code limit} rows, each with its fields in order. */
    List<Map<String, @Nullable Object>> read(Session agent, int limit) throws CommandFailure {
        return switch (this) {
            case NEIGHBORS -> read(agent, limit, neighbors());
            case ROUTES -> read(agent, limit, routes(agent));
            case AIRCRAFT -> read(agent, limit, aircraft());
            case CALLS -> {
                List<Map<String, @Nullable Object>> calls = read(agent, limit, calls("Vp"));
                calls.addAll(read(agent, limit - calls.size(), calls("Vc")));
                yield calls;
            }
            case FILTERS -> read(agent, limit, filters());
            case LINKS -> read(agent, limit, links());
        };
    }

    /** The fields that would make a table too wide for a terminal. */
    Set<String> wideFields() {
        return this == ROUTES ? Set.of("nextHop", "path") : Set.of();
    }

    private static List<Field> neighbors() {
        return List.of(
                column("name", "idrpAdjBisName"),
                column("net", "idrpAdjBisNet"),
                column("state", "idrpAdjBisState"),
                column("seconds", "idrpAdjBisTimeInState"),
                column("started", "idrpAdjBisStarted"),
                column("routesIn", "idrpAdjBisAcceptedRoutes"),
                column("routesOut", "idrpAdjBisAdvertisedRoutes"));
    }

    private static List<Field> routes(Session agent) throws CommandFailure {
        List<Row> ribs = agent.rows("idrpRibAttName");
        Map<@Nullable Object, @Nullable Object> nameByNet = new HashMap<>();
        for (Row neighbor : agent.rows("idrpAdjBisNet", "idrpAdjBisName")) {
            nameByNet.put(neighbor.get("idrpAdjBisNet"), neighbor.get("idrpAdjBisName"));
        }
        Reading via =
                route -> !route.is("idrpLocRibOrigin", "local") && route.get("idrpLocRibNextHop") instanceof String net
                        ? Wording.system(net, nameByNet.get(net))
                        : null;
        Reading rib = route -> ribs.stream()
                .filter(named -> route.index().startsWith(named.index()))
                .findFirst()
                .map(named -> named.get("idrpRibAttName"))
                .orElse(null);
        return List.of(
                new Field("rib", List.of(), rib),
                column("destination", "idrpLocRibDestination"),
                column("origin", "idrpLocRibOrigin"),
                column("hops", "idrpLocRibHopCount"),
                new Field("via", List.of(), via),
                column("tags", "idrpLocRibTags"),
                column("nextHop", "idrpLocRibNextHop"),
                column("path", "idrpLocRibPath"));
    }

    private static List<Field> aircraft() {
        return List.of(
                column("address", "sbAtnAircraftAddress"),
                column("operator", "sbAtnAircraftOperator"),
                column("state", "sbAtnAircraftState"),
                column("idrp", "sbAtnAircraftUsesIdrp"),
                column("links", "sbAtnAircraftLinks"),
                column("subnetworks", "sbAtnAircraftSubnetworks"));
    }

    /** @param kind Vp or Vc, whose tables are twins */
    private static List<Field> calls(String kind) {
        String standard = "rerouting" + kind;
        return List.of(
                new Field("call", List.of(), row -> row.index().toDottedString().replace('.', '/')),
                column("category", "sbAtm" + kind + "Category"),
                column("role", standard + "NodeRole"),
                service("hard", standard + "HardReroutingServiceActivated"),
                service("soft", standard + "SoftReroutingServiceActivated"),
                column("state", standard + "ReroutingState"),
                column("reroutes", standard + "ReroutingOperationSuccessCounter"),
                column("cost", "sbAtm" + kind + "Cost"),
                column("path", "sbAtm" + kind + "Path"));
    }

    private static List<Field> filters() {
        return List.of(
                index(),
                column("status", "reroutingFilterRowStatus"),
                service("hard", "reroutingFilterHardReroutingServiceRequest"),
                service("soft", "reroutingFilterSoftReroutingServiceRequest"),
                column("direction", "reroutingFilterIfDirection"),
                column("interface", "reroutingFilterInterface"),
                words("kinds", "reroutingFilterConnKind", FilterWords.KINDS),
                words("categories", "reroutingFilterServiceCategory", FilterWords.CATEGORIES),
                prefix("calling", "reroutingFilterCallingParty"),
                prefix("called", "reroutingFilterCalledParty"),
                words("available", "reroutingFilterNetworkServicesAvailable", FilterWords.SERVICES));
    }

    private static List<Field> links() {
        return List.of(
                index(),
                column("name", "ifName"),
                column("farEnd", "sbAtmIfFarEnd"),
                column("admin", "ifAdminStatus"),
                column("state", "ifOperStatus"),
                column("drained", "sbAtmIfDrain"),
                column("calls", "sbAtmIfConnections"),
                column("packetsIn", "ifHCInUcastPkts"),
                column("packetsOut", "ifHCOutUcastPkts"));
    }

    private static Field index() {
        return new Field("index", List.of(), row -> row.index().getUnsigned(0));
    }

    private static Field column(String name, String object) {
        return new Field(name, List.of(object), row -> row.get(object));
    }

    private static Field service(String name, String object) {
        return words(name, object, name.equals("hard") ? FilterWords.HARD : FilterWords.SOFT);
    }

    private static Field words(String name, String object, FilterWords words) {
        return new Field(name, List.of(object), row -> words.translate(row.get(object)));
    }

    private static Field prefix(String name, String stem) {
        return new Field(name, List.of(stem + "Prefix", stem + "Length"), row -> {
            Object hex = row.get(stem + "Prefix");
            return hex == null || hex.equals("") ? null : hex + "/" + row.number(stem + "Length");
        });
    }

    private static List<Map<String, @Nullable Object>> read(Session agent, int limit, List<Field> fields)
            throws CommandFailure {
        List<String> objects =
                fields.stream().flatMap(field -> field.objects.stream()).toList();
        List<Map<String, @Nullable Object>> listed = new ArrayList<>();
        for (Row row : agent.rows(objects, new OID(), limit)) {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            fields.forEach(field -> values.put(field.name, field.reading.of(row)));
            listed.add(values);
        }
        return listed;
    }
}
