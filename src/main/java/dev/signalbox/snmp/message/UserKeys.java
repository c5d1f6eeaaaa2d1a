package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.PrivacyAlgorithm;
import dev.signalbox.wire.Octets;
import org.jspecify.annotations.Nullable;
import org.snmp4j.security.SecurityLevel;

/** A user's keys, localized to one engine (RFC 3414 2.6). The privacy key is empty if there is no cipher. */
public record UserKeys(
        AuthAlgorithm auth, Octets authKey, @Nullable PrivacyAlgorithm privacy, Octets privacyKey) {
    public SecurityLevel level() {
        return privacy == null ? SecurityLevel.authNoPriv : SecurityLevel.authPriv;
    }

    @Override
    public String toString() {
        return auth + (privacy == null ? "" : " with " + privacy);
    }
}
