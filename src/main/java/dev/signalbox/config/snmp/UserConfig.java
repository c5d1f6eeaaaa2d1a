package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import java.security.cert.X509Certificate;
import java.util.Optional;

/** A [user NAME] section. The user proves itself by USM's passphrases, by a TLS certificate, or by either. */
public record UserConfig(
        String name, Optional<Passphrases> passphrases, Optional<X509Certificate> certificate, Rights rights) {
    /** RFC 3414 11.2. */
    private static final int MIN_PASSPHRASE_OCTETS = 8;

    public record Passphrases(AuthAlgorithm auth, Secret authPassphrase, Optional<Privacy> privacy) {}

    public record Privacy(PrivacyAlgorithm cipher, Secret passphrase) {}

    static Optional<UserConfig> read(Section section, Shared shared) {
        Required<String> name = section.name(SnmpConfig.SHORT_NAME);
        Optional<AuthAlgorithm> auth = section.optional("auth", AuthAlgorithm.TYPE);
        Optional<Secret> authPassphrase = passphrase(section, "auth", shared);
        Optional<PrivacyAlgorithm> cipher = section.optional("privacy", PrivacyAlgorithm.TYPE);
        Optional<Secret> privacyPassphrase = passphrase(section, "privacy", shared);
        Optional<X509Certificate> certificate = Pem.certificate(section, "certificate");
        auth.filter(AuthAlgorithm::isLegacy).ifPresent(legacy -> shared.requireSwitchedOn(section, "auth", legacy));
        cipher.filter(PrivacyAlgorithm::isLegacy)
                .ifPresent(legacy -> shared.requireSwitchedOn(section, "privacy", legacy));
        if (!section.has("auth") && (section.has("privacy") || !section.has("certificate"))) {
            section.fault("auth", "this key is required, unless the user has only a certificate");
        }
        Rights rights = Rights.read(section, shared.views());
        return section.build(() -> new UserConfig(
                name.get(),
                auth.map(algorithm -> new Passphrases(
                        algorithm,
                        authPassphrase.orElseThrow(),
                        cipher.map(chosen -> new Privacy(chosen, privacyPassphrase.orElseThrow())))),
                certificate,
                rights));
    }

    private static Optional<Secret> passphrase(Section section, String algorithmKey, Shared shared) {
        String key = algorithmKey + "-passphrase";
        Optional<Secret> given =
                section.has(algorithmKey) ? section.requiredSecret(key).value() : section.optionalSecret(key);
        given.ifPresent(secret -> {
            if (!section.has(algorithmKey)) {
                section.fault(key, "this key needs the key " + algorithmKey + ", to name the algorithm");
            }
            if (secret.utf8().length < MIN_PASSPHRASE_OCTETS) {
                section.fault(key, "a passphrase needs at least " + MIN_PASSPHRASE_OCTETS + " octets");
            }
            shared.refuseIfPublished(secret, problem -> section.fault(key, problem));
        });
        return given;
    }
}
