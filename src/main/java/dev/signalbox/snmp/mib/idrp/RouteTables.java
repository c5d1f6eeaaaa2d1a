package dev.signalbox.snmp.mib.idrp;

import static dev.signalbox.snmp.mib.idrp.IdrpMib.ROUTES;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.COUNT;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.LONG_TEXT;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.NSAP;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.readPrefix;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.writePrefix;

import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.AdjRibKey;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.IndexReader;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The Loc-RIBs, Adj-RIBs-In and Adj-RIBs-Out. All three show a route's attributes in the same columns. */
final class RouteTables {
    private static final Syntax<RouteRow.Origin> ORIGIN =
            Syntaxes.enumeration(RouteRow.Origin.class, origin -> switch (origin) {
                case LOCAL -> 1;
                case INTERNAL -> 2;
                case EXTERNAL -> 3;
                case DERIVED -> 4;
            });
    private static final Syntax<RouteRow.Status> STATUS =
            Syntaxes.enumeration(RouteRow.Status.class, status -> switch (status) {
                case SELECTED -> 1;
                case ACCEPTED -> 2;
                case REJECTED -> 3;
            });
    private static final Syntax<Set<SubnetworkType>> SUBNETWORKS =
            Syntaxes.bits(SubnetworkType.class, type -> type.code() - 1);
    private static final Syntax<Optional<Classification>> CLASSIFICATION =
            IdrpSyntaxes.optional(Classification.values(), Classification::code);

    private static final Index<LocRibKey> LOC_RIB_INDEX = new Index<>(
            in -> new LocRibKey(readRib(in), readPrefix(in), in.integer(1, Integer.MAX_VALUE)), (key, out) -> {
                writePrefix(key.prefix(), out.number(key.rib()));
                out.number(key.rank());
            });
    private static final Index<AdjRibKey> ADJ_RIB_INDEX = new Index<>(
            in -> new AdjRibKey(
                    IdrpSyntaxes.readNet(in), readRib(in), readPrefix(in), in.unsigned(0, Syntaxes.MAX_UNSIGNED32)),
            (key, out) -> {
                writePrefix(key.prefix(), out.octets(key.neighbor().octets()).number(key.rib()));
                out.number(key.routeId());
            });

    private RouteTables() {}

    static void declare(Mibs mibs, Bis bis) {
        List<Column<RouteRow, ?>> selected = columns("idrpLocRib");
        selected.add(Column.readOnly(19, "idrpLocRibOrigin", ORIGIN, RouteRow::origin));
        selected.add(Column.readOnly(20, "idrpLocRibNextHop", NSAP, RouteRow::nextHop));
        selected.add(Column.readOnly(21, "idrpLocRibPeer", NSAP, RouteRow::peer));
        mibs.add(Table.of("idrpLocRibTable", ROUTES.append(1), LOC_RIB_INDEX, bis.locRib(), selected));

        List<Column<RouteRow, ?>> received = columns("idrpAdjRibIn");
        received.add(Column.readOnly(19, "idrpAdjRibInStatus", STATUS, RouteRow::status));
        received.add(Column.readOnly(20, "idrpAdjRibInNextHop", NSAP, RouteRow::nextHop));
        mibs.add(Table.of("idrpAdjRibInTable", ROUTES.append(2), ADJ_RIB_INDEX, bis.receivedRoutes(), received));

        mibs.add(Table.of(
                "idrpAdjRibOutTable",
                ROUTES.append(3),
                ADJ_RIB_INDEX,
                bis.advertisedRoutes(),
                columns("idrpAdjRibOut")));
    }

    private static List<Column<RouteRow, ?>> columns(String stem) {
        return new ArrayList<>(List.of(
                Column.readOnly(
                        4,
                        stem + "Destination",
                        Syntaxes.displayString(0, 64),
                        row -> row.prefix().toString()),
                attribute(5, stem + "Path", LONG_TEXT, route -> route.path().toString()),
                attribute(6, stem + "HopCount", COUNT, PathAttributes::hopCount),
                Column.readOnly(7, stem + "Preference", COUNT, RouteRow::preference),
                attribute(8, stem + "Capacity", COUNT, PathAttributes::capacity),
                attribute(9, stem + "Metric", Syntaxes.GAUGE32, PathAttributes::metric),
                attribute(10, stem + "Priority", COUNT, PathAttributes::priority),
                attribute(
                        11,
                        stem + "MultiExitDisc",
                        Syntaxes.integer(-1, 0xff),
                        route -> Objects.requireNonNullElse(route.multiExitDisc(), -1)),
                attribute(12, stem + "ExtInfo", Syntaxes.TRUTH_VALUE, PathAttributes::extInfo),
                attribute(13, stem + "Distribution", LONG_TEXT, route -> RouteText.distribution(route.distribution())),
                tag(14, stem + "AtscClass", IdrpSyntaxes.ATSC_CLASS, tags -> Optional.ofNullable(tags.atscClass())),
                tag(15, stem + "AtscOnly", Syntaxes.TRUTH_VALUE, SecurityTags::isAtscOnly),
                tag(16, stem + "Subnetworks", SUBNETWORKS, RouteTables::subnetworks),
                tag(17, stem + "Classification", CLASSIFICATION, tags -> Optional.ofNullable(tags.classification())),
                tag(18, stem + "Tags", LONG_TEXT, RouteText::tags)));
    }

    private static <T> Column<RouteRow, T> attribute(
            int id, String name, Syntax<T> syntax, Function<PathAttributes, T> getter) {
        return Column.readOnly(id, name, syntax, row -> getter.apply(row.attributes()));
    }

    private static <T> Column<RouteRow, T> tag(
            int id, String name, Syntax<T> syntax, Function<SecurityTags, T> getter) {
        return attribute(id, name, syntax, getter.compose(PathAttributes::security));
    }

    private static Set<SubnetworkType> subnetworks(SecurityTags tags) {
        return tags.subnetworks().stream().flatMap(tag -> tag.type().stream()).collect(Collectors.toSet());
    }

    private static int readRib(IndexReader in) {
        return in.integer(1, BisSettings.MAX_RIB_ATTS);
    }
}
