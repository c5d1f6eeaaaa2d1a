package dev.signalbox.config.snmp;

import dev.signalbox.config.LabCredentials;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the other sections are checked against.
 *
 * @param legacy the weak algorithms that are switched on
 */
record Shared(List<Endpoint> listen, List<String> legacy, boolean hasTlsIdentity, ValueType<ViewConfig> views) {
    void refuseIfPublished(Secret secret, Consumer<String> fault) {
        if (LabCredentials.includes(secret.reveal())
                && listen.stream().anyMatch(endpoint -> !endpoint.host().isLoopbackAddress())) {
            fault.accept(LabCredentials.COMPLAINT);
        }
    }

    void requireSwitchedOn(Section section, String key, Enum<?> algorithm) {
        if (!legacy.contains(algorithm.toString())) {
            section.fault(
                    key, algorithm + " is weak; to use it anyway, add " + algorithm + " to [snmp] legacy-algorithms");
        }
    }
}
