package dev.signalbox.snmp.target;

import static dev.signalbox.snmp.target.TargetColumns.ADDRESS;
import static dev.signalbox.snmp.target.TargetColumns.DOMAIN;
import static dev.signalbox.snmp.target.TargetColumns.INCLUDED;
import static dev.signalbox.snmp.target.TargetColumns.LEVEL;
import static dev.signalbox.snmp.target.TargetColumns.MASK;
import static dev.signalbox.snmp.target.TargetColumns.MODEL;
import static dev.signalbox.snmp.target.TargetColumns.NOTIFY_TAG;
import static dev.signalbox.snmp.target.TargetColumns.NOTIFY_TYPE;
import static dev.signalbox.snmp.target.TargetColumns.PARAMS;
import static dev.signalbox.snmp.target.TargetColumns.PROFILE;
import static dev.signalbox.snmp.target.TargetColumns.RETRIES;
import static dev.signalbox.snmp.target.TargetColumns.SECURITY_MODEL;
import static dev.signalbox.snmp.target.TargetColumns.SECURITY_NAME;
import static dev.signalbox.snmp.target.TargetColumns.TAGS;
import static dev.signalbox.snmp.target.TargetColumns.TIMEOUT;

import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.ReceiverConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.Version;
import dev.signalbox.config.snmp.ViewConfig;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.access.VacmMib;
import dev.signalbox.snmp.message.Security;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.SpinLock;
import dev.signalbox.store.Store;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.OctetString;

/** The target and notification tables, and the destinations that they add up to (RFC 3413 sections 5 and 6). */
public final class Targets {
    private static final String USUAL = "StorageType";
    private static final int MILLIS_PER_TICK = 10;

    private final PlainTable<Octets> addresses;
    private final PlainTable<Octets> parameters;
    private final PlainTable<Octets> selections;
    private final PlainTable<Octets> profiles;
    private final PlainTable<TargetColumns.FilterKey> filters;

    public Targets(Store store, SnmpConfig config) {
        addresses = new PlainTable<>(
                store, TargetColumns.ADDRESSES, USUAL, inFile(config, Targets::addressRow), Targets::checkAddress);
        parameters = new PlainTable<>(
                store, TargetColumns.PARAMETERS, USUAL, parameterRows(config), Targets::checkParameters);
        selections = new PlainTable<>(
                store, TargetColumns.SELECTIONS, USUAL, inFile(config, Targets::selectionRow), row -> {});
        profiles = new PlainTable<>(store, TargetColumns.PROFILES, "StorType", Map.of(), row -> {});
        filters = new PlainTable<>(store, TargetColumns.FILTERS, USUAL, Map.of(), row -> {});
    }

    public void declare(Mibs mibs) {
        mibs.module("SNMP-TARGET-MIB", TargetColumns.TARGET_MIB);
        mibs.module("SNMP-NOTIFICATION-MIB", TargetColumns.NOTIFICATION_MIB);
        mibs.add(SpinLock.named("snmpTargetSpinLock", TargetColumns.TARGET_MIB.append(1, 1)));
        tables().forEach(table -> table.declare(mibs));
    }

    /** The listener runs on the node's loop, once for each row that changes. */
    public void onChange(Runnable listener) {
        tables().forEach(table -> table.stored().onChange(change -> listener.run()));
    }

    public void reload(Transaction transaction, SnmpConfig config) throws Refusal {
        addresses.stored().reload(transaction, inFile(config, Targets::addressRow));
        parameters.stored().reload(transaction, parameterRows(config));
        selections.stored().reload(transaction, inFile(config, Targets::selectionRow));
    }

    /** Each active address that has active parameters and is selected by a tag. */
    public List<Destination> destinations(SnmpConfig config) {
        Map<OctetString, ReceiverConfig.Type> typeByTag = new HashMap<>();
        for (Row selection : selections.active().values()) {
            for (OctetString tag : TargetColumns.tags(NOTIFY_TAG.in(selection))) {
                typeByTag.merge(tag, NOTIFY_TYPE.in(selection), Targets::surer);
            }
        }
        Map<Octets, Row> activeParameters = parameters.active();
        Map<Octets, ReceiverConfig> receivers = inFile(config, receiver -> receiver);
        List<Destination> destinations = new ArrayList<>();
        addresses.active().forEach((name, row) -> {
            Row params = activeParameters.get(PARAMS.in(row));
            ReceiverConfig own = row.isInFile() ? receivers.get(name) : null;
            ReceiverConfig lender = params != null && params.isInFile() ? receivers.get(PARAMS.in(row)) : null;
            Optional<Endpoint> address = own == null ? endpoint(row) : Optional.of(own.address());
            Optional<ReceiverConfig.Type> type = TargetColumns.tags(TAGS.in(row)).stream()
                    .flatMap(tag -> Stream.ofNullable(typeByTag.get(tag)))
                    .reduce(Targets::surer);
            boolean withdrawn = params != null && params.isInFile() && lender == null;
            if (params != null && !withdrawn && address.isPresent() && type.isPresent()) {
                Security security = security(params, lender);
                destinations.add(new Destination(
                        name,
                        address.get(),
                        security.version() == Version.V1 ? ReceiverConfig.Type.TRAP : type.get(),
                        security,
                        own == null ? Optional.empty() : own.certificate(),
                        Duration.ofMillis((long) MILLIS_PER_TICK * Math.max(1, TIMEOUT.in(row))),
                        RETRIES.in(row),
                        (lender == null ? ViewConfig.ALL : lender.view()).families(),
                        filter(PARAMS.in(row))));
            }
        });
        return destinations;
    }

    private List<PlainTable<?>> tables() {
        return List.of(addresses, parameters, selections, profiles, filters);
    }

    private List<ViewConfig.Family> filter(Octets paramsName) {
        Row profile = profiles.stored().view().get(paramsName);
        if (profile == null || !profile.active()) {
            return List.of();
        }
        List<ViewConfig.Family> families = new ArrayList<>();
        filters.active().forEach((key, row) -> {
            if (key.profile().equals(PROFILE.in(profile))) {
                List<Long> subtree = IntStream.range(0, key.subtree().length())
                        .mapToObj(key.subtree()::get)
                        .toList();
                families.add(ViewConfig.Family.masked(subtree, MASK.in(row), INCLUDED.in(row)));
            }
        });
        return families;
    }

    private static ReceiverConfig.Type surer(ReceiverConfig.Type one, ReceiverConfig.Type other) {
        return one == ReceiverConfig.Type.INFORM ? one : other;
    }

    /** A manager's row holds the community itself as its security name; the file's row keeps it back. */
    private static Security security(Row params, @Nullable ReceiverConfig inFile) {
        String name = Optional.ofNullable(inFile)
                .flatMap(ReceiverConfig::community)
                .map(Secret::reveal)
                .orElse(SECURITY_NAME.in(params));
        return new Security(version(params).orElseThrow(), Octets.utf8(name), LEVEL.in(params));
    }

    private static Optional<Version> version(Row params) {
        return Stream.of(Version.values())
                .filter(each -> each.code() == MODEL.in(params))
                .findFirst();
    }

    private static Optional<Endpoint> endpoint(Row row) {
        return TransportAddresses.endpoint(DOMAIN.in(row), ADDRESS.in(row));
    }

    private static void checkAddress(Row row) throws Refusal {
        if (endpoint(row).isEmpty()) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "the domain and address are not a host's UDP or TCP port");
        }
    }

    private static void checkParameters(Row row) throws Refusal {
        Version version = version(row).orElse(null);
        if (version == null
                || SECURITY_MODEL.in(row) != securityModel(version)
                || (version != Version.V3 && LEVEL.in(row) != SecurityLevel.noAuthNoPriv)) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "the two models and the security level do not go together");
        }
    }

    private static int securityModel(Version version) {
        return switch (version) {
            case V1 -> SecurityModel.SECURITY_MODEL_SNMPv1;
            case V2C -> SecurityModel.SECURITY_MODEL_SNMPv2c;
            case V3 -> SecurityModel.SECURITY_MODEL_USM;
        };
    }

    private static <T> Map<Octets, T> inFile(SnmpConfig config, Function<ReceiverConfig, T> row) {
        return config.receivers().stream().collect(Collectors.toMap(receiver -> Octets.utf8(receiver.name()), row));
    }

    private static Row addressRow(ReceiverConfig receiver) {
        return Row.inFile(List.of(
                DOMAIN.is(TransportAddresses.domain(receiver.address())),
                ADDRESS.is(TransportAddresses.address(receiver.address())),
                TIMEOUT.is((int) receiver.timeout().toMillis() / MILLIS_PER_TICK),
                RETRIES.is(receiver.retries()),
                TAGS.is(tag(receiver)),
                PARAMS.is(Octets.utf8(receiver.name()))));
    }

    private static Map<Octets, Row> parameterRows(SnmpConfig config) {
        return inFile(config, receiver -> {
            boolean tls = receiver.certificate().isPresent();
            SecurityLevel level = receiver.user()
                    .flatMap(config::user)
                    .map(VacmMib::usmLevel)
                    .orElse(tls ? SecurityLevel.authPriv : SecurityLevel.noAuthNoPriv);
            return Row.inFile(List.of(
                    MODEL.is(receiver.version().code()),
                    SECURITY_MODEL.is(tls ? SecurityModel.SECURITY_MODEL_TSM : securityModel(receiver.version())),
                    SECURITY_NAME.is(receiver.user().orElse(receiver.name())),
                    LEVEL.is(level)));
        });
    }

    private static Row selectionRow(ReceiverConfig receiver) {
        return Row.inFile(List.of(NOTIFY_TAG.is(tag(receiver)), NOTIFY_TYPE.is(receiver.type())));
    }

    /** A tag cannot hold a space. */
    private static Octets tag(ReceiverConfig receiver) {
        return Octets.utf8(receiver.name().replace(" ", "%20"));
    }
}
