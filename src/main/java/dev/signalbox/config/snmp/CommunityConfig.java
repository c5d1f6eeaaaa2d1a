package dev.signalbox.config.snmp;

import dev.signalbox.config.LabCredentials;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A [community NAME] section. NAME is the community string, unless the section gives a secret.
 *
 * @param label stands for the community in logs and in the VACM tables, where the string itself must not appear
 */
public record CommunityConfig(String label, Secret secret, Rights rights) {
    static final int MAX_OCTETS = 255;

    static Optional<CommunityConfig> read(Section section, int ordinal, Shared shared) {
        boolean labelled = Stream.of("secret", "secret-file", "secret-env").anyMatch(section::has);
        if (!labelled && !LabCredentials.includes(section.name())) {
            section.hideName();
        }
        Required<String> label = labelled
                ? section.name(SnmpConfig.SHORT_NAME.where(
                        name -> !name.matches("community-\\d+"), "such names stand for communities with no label"))
                : new Required<>(Optional.of("community-" + ordinal));
        Secret secret = section.optionalSecret("secret").orElse(new Secret(section.name()));
        if (secret.utf8().length > MAX_OCTETS) {
            section.fault("a community has at most " + MAX_OCTETS + " octets");
        }
        shared.refuseIfPublished(secret, section::fault);
        Rights rights = Rights.read(section, shared.views());
        return section.build(() -> new CommunityConfig(label.get(), secret, rights));
    }
}
