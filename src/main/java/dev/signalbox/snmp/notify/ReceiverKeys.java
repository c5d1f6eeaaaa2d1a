package dev.signalbox.snmp.notify;

import dev.signalbox.config.snmp.UserConfig;
import dev.signalbox.snmp.message.UserKeys;
import dev.signalbox.snmp.message.Usm;
import dev.signalbox.snmp.usm.Keys;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The keys for one SNMPv3 receiver. A trap is secured with the keys of this engine; an inform with keys localized to the
 * receiver's, which only the file's passphrases can give (RFC 3414 1.5.1).
 */
final class ReceiverKeys implements Usm.Keyring {
    private record Localized(UserConfig.Passphrases passphrases, Octets engineId, Keys keys) {}

    private final Originator agent;
    private @Nullable Localized last;

    ReceiverKeys(Originator agent) {
        this.agent = agent;
    }

    @Override
    public @Nullable UserKeys find(Octets engineId, Octets user) {
        if (engineId.equals(agent.engine().id())) {
            UserKeys own = agent.users().find(engineId, user);
            return own != null && agent.policy().get().config().allows(own.auth(), own.privacy()) ? own : null;
        }
        UserConfig.Passphrases passphrases = agent.policy()
                .get()
                .config()
                .user(new String(user.toArray(), StandardCharsets.UTF_8))
                .flatMap(UserConfig::passphrases)
                .orElse(null);
        if (passphrases == null) {
            return null;
        }
        if (last == null || !last.engineId.equals(engineId) || !last.passphrases.equals(passphrases)) {
            last = new Localized(passphrases, engineId, Keys.from(passphrases, engineId));
        }
        return last.keys.get();
    }
}
