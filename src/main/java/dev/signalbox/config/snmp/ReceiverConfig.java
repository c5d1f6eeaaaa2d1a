package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A [receiver NAME] section. Exactly one of {@code community}, {@code user} and {@code certificate} is present.
 *
 * @param certificate the one that a TLS receiver must show
 */
public record ReceiverConfig(
        String name,
        Endpoint address,
        Type type,
        Version version,
        Optional<Secret> community,
        Optional<String> user,
        Optional<X509Certificate> certificate,
        ViewConfig view,
        Duration timeout,
        int retries) {
    public enum Type {
        TRAP,
        INFORM
    }

    static Optional<ReceiverConfig> read(Section section, Shared shared, Map<String, Section> users) {
        Required<String> name = section.name(SnmpConfig.SHORT_NAME);
        Required<Endpoint> address = section.required(
                "address", Endpoint.TYPE.where(to -> !to.host().isAnyLocalAddress(), "expected one host's address"));
        Type type = section.optional("type", Values.choice(Type.class), Type.TRAP);
        Optional<Secret> community = section.optionalSecret("community");
        Optional<String> user = section.optional("user", Values.TEXT);
        Optional<X509Certificate> certificate = Pem.certificate(section, "certificate");
        Version version = section.optional("version", Version.TYPE, community.isPresent() ? Version.V2C : Version.V3);
        ViewConfig view = section.optional("view", shared.views(), ViewConfig.ALL);
        Duration timeout = section.optional(
                "timeout", Values.duration(Duration.ofMillis(10), Duration.ofMinutes(10)), Duration.ofSeconds(2));
        int retries = section.optional("retries", Values.integer(0, 255), 3);
        user.filter(wanted -> !users.containsKey(wanted) || !users.get(wanted).has("auth"))
                .ifPresent(wanted -> section.fault("user", "no [user] of that name has an auth key"));
        return section.build(() -> new ReceiverConfig(
                        name.get(), address.get(), type, version, community, user, certificate, view, timeout, retries)
                .checked(shared));
    }

    private ReceiverConfig checked(Shared shared) {
        boolean tls = address.transport() == Transport.TLS;
        require(tls == certificate.isPresent(), "a tls: address and a certificate key go together");
        require(!tls || shared.hasTlsIdentity(), "a tls: address needs [snmp] tls-certificate and tls-key");
        require(
                Stream.of(community, user, certificate)
                                .filter(Optional::isPresent)
                                .count()
                        == 1,
                "give exactly one of community, user and, for TLS, certificate");
        require(community.isPresent() == (version != Version.V3), "versions 1 and 2c take a community; 3 does not");
        require(type == Type.TRAP || version != Version.V1, "version 1 has no informs");
        require(
                community.stream().allMatch(secret -> secret.utf8().length <= CommunityConfig.MAX_OCTETS),
                "a community has at most " + CommunityConfig.MAX_OCTETS + " octets");
        return this;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
