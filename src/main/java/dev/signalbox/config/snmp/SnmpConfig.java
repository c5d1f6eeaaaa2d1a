package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The [snmp], [view], [community], [user] and [receiver] sections. */
public record SnmpConfig(
        List<Endpoint> listen,
        int maxMessageSize,
        Optional<Octets> engineId,
        List<String> legacyAlgorithms,
        Optional<TlsIdentity> tls,
        SnmpSettings settings,
        List<ViewConfig> views,
        List<CommunityConfig> communities,
        List<UserConfig> users,
        List<ReceiverConfig> receivers) {
    /** Of each kind. */
    public static final int MAX_SECTIONS = 256;

    /** What every SNMP engine must take (RFC 3417 3.2). */
    public static final int MIN_MESSAGE_SIZE = 484;

    /** What one UDP datagram holds over IPv4. */
    public static final int MAX_MESSAGE_SIZE = 65_507;

    /** The SNMPv3 tables are indexed by these names. */
    static final ValueType<String> SHORT_NAME = Values.TEXT.where(
            name -> Octets.utf8(name).length() <= 32 && name.chars().noneMatch(Character::isISOControl),
            "expected at most 32 octets of text");

    private static final int MAX_LISTENERS = 32;
    private static final ValueType<List<Endpoint>> LISTEN = Values.list(Endpoint.TYPE)
            .where(
                    all -> !all.isEmpty() && all.size() <= MAX_LISTENERS,
                    "expected 1 to " + MAX_LISTENERS + " addresses")
            .where(all -> Set.copyOf(all).size() == all.size(), "an address is listed twice");
    private static final ValueType<List<String>> LEGACY = Values.list(Values.choice(
            List.of(AuthAlgorithm.MD5.toString(), AuthAlgorithm.SHA_1.toString(), PrivacyAlgorithm.DES.toString()),
            name -> name));
    private static final ValueType<Octets> ENGINE_ID =
            Values.hex(5, 32).where(id -> !id.toHex().matches("0+|f+|8000000006"), "this engine ID is reserved");

    /** Empty if [snmp] has a fault. */
    public static Optional<SnmpConfig> read(ConfigFile file) {
        Section snmp = file.requiredSection("snmp");
        Required<List<Endpoint>> listen = snmp.required("listen", LISTEN);
        int maxMessageSize =
                snmp.optional("max-message-size", Values.integer(MIN_MESSAGE_SIZE, MAX_MESSAGE_SIZE), MAX_MESSAGE_SIZE);
        Optional<Octets> engineId = snmp.optional("engine-id", ENGINE_ID);
        List<String> legacy = snmp.optional("legacy-algorithms", LEGACY, List.of());
        Optional<TlsIdentity> tls = Pem.identity(snmp);
        SnmpSettings settings = SnmpSettings.read(snmp);
        List<Endpoint> endpoints = listen.value().orElse(List.of());
        if (!snmp.has("tls-key") && endpoints.stream().anyMatch(each -> each.transport() == Transport.TLS)) {
            snmp.fault("listen", "a tls: address needs tls-certificate and tls-key");
        }

        List<Section> viewSections = sections(file, "view");
        List<ViewConfig> views = each(viewSections, ViewConfig::read);
        var shared = new Shared(endpoints, legacy, snmp.has("tls-key"), viewByName(viewSections, views));
        List<CommunityConfig> communities = communities(sections(file, "community"), shared);
        List<Section> userSections = sections(file, "user");
        List<UserConfig> users = users(userSections, shared);
        Map<String, Section> usersByName = userSections.stream().collect(Collectors.toMap(Section::name, each -> each));
        List<ReceiverConfig> receivers =
                each(sections(file, "receiver"), section -> ReceiverConfig.read(section, shared, usersByName));
        return snmp.build(() -> new SnmpConfig(
                listen.get(), maxMessageSize, engineId, legacy, tls, settings, views, communities, users, receivers));
    }

    public Optional<UserConfig> user(String name) {
        return users.stream().filter(user -> user.name().equals(name)).findFirst();
    }

    /** Whether neither algorithm is a weak one that is switched off. */
    public boolean allows(AuthAlgorithm auth, @Nullable PrivacyAlgorithm privacy) {
        return (!auth.isLegacy() || legacyAlgorithms.contains(auth.toString()))
                && (privacy == null || !privacy.isLegacy() || legacyAlgorithms.contains(privacy.toString()));
    }

    private static List<CommunityConfig> communities(List<Section> sections, Shared shared) {
        Set<Secret> seen = new HashSet<>();
        return each(sections, section -> {
            Optional<CommunityConfig> community = CommunityConfig.read(section, sections.indexOf(section) + 1, shared);
            if (community.filter(read -> !seen.add(read.secret())).isPresent()) {
                section.fault("an earlier section has the same community string");
            }
            return community;
        });
    }

    private static List<UserConfig> users(List<Section> sections, Shared shared) {
        Set<X509Certificate> seen = new HashSet<>();
        return each(sections, section -> {
            Optional<UserConfig> user = UserConfig.read(section, shared);
            if (user.flatMap(UserConfig::certificate)
                    .filter(read -> !seen.add(read))
                    .isPresent()) {
                section.fault("certificate", "an earlier user has the same certificate");
            }
            return user;
        });
    }

    /** A view that has a fault of its own is still known by name, so that it is reported only once. */
    private static ValueType<ViewConfig> viewByName(List<Section> sections, List<ViewConfig> views) {
        Map<String, ViewConfig> byName = new LinkedHashMap<>(Map.of(ViewConfig.ALL.name(), ViewConfig.ALL));
        sections.forEach(section -> byName.put(section.name(), new ViewConfig(section.name(), List.of())));
        views.forEach(view -> byName.put(view.name(), view));
        ValueType<ViewConfig> loosely = Values.choice(List.copyOf(byName.values()), ViewConfig::name);
        return new ValueType<>(
                name -> Objects.requireNonNullElseGet(byName.get(name), () -> loosely.parse(name)), ViewConfig::name);
    }

    private static List<Section> sections(ConfigFile file, String kind) {
        List<Section> sections = file.sections(kind);
        if (sections.size() > MAX_SECTIONS) {
            file.fault("there are more than " + MAX_SECTIONS + " [" + kind + "] sections");
        }
        return sections;
    }

    private static <T> List<T> each(List<Section> sections, Function<Section, Optional<T>> reader) {
        return sections.stream().map(reader).flatMap(Optional::stream).toList();
    }
}
