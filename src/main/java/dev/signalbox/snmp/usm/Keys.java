package dev.signalbox.snmp.usm;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.PrivacyAlgorithm;
import dev.signalbox.config.snmp.UserConfig;
import dev.signalbox.snmp.message.Algorithms;
import dev.signalbox.snmp.message.UserKeys;
import dev.signalbox.wire.Octets;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.smi.OctetString;

/** A user's keys. Those from passphrases hash a megabyte each, so they wait for their first use and spare start-up. */
public final class Keys {
    static final ValueType<Keys> TYPE = new ValueType<>(Keys::parse, Keys::print);

    private final Supplier<UserKeys> source;
    private @Nullable UserKeys known;

    private Keys(Supplier<UserKeys> source) {
        this.source = source;
    }

    static Keys of(UserKeys keys) {
        return new Keys(() -> keys);
    }

    public static Keys from(UserConfig.Passphrases passphrases, Octets engineId) {
        return new Keys(() -> localize(passphrases, engineId.toArray()));
    }

    public synchronized UserKeys get() {
        if (known == null) {
            known = source.get();
        }
        return known;
    }

    private static UserKeys localize(UserConfig.Passphrases user, byte[] engineId) {
        AuthenticationProtocol hash = Algorithms.of(user.auth());
        byte[] authKey =
                hash.passwordToKey(new OctetString(user.authPassphrase().utf8()), engineId);
        Optional<Octets> privacyKey = user.privacy()
                .map(privacy -> Octets.copyOf(SecurityProtocols.passwordToKey(
                        Algorithms.of(privacy.cipher()),
                        hash,
                        new OctetString(privacy.passphrase().utf8()),
                        engineId)));
        return new UserKeys(
                user.auth(),
                Octets.copyOf(authKey),
                user.privacy().map(UserConfig.Privacy::cipher).orElse(null),
                privacyKey.orElse(Octets.EMPTY));
    }

    /** One field holds all four, since a key means nothing under another algorithm. */
    private String print() {
        UserKeys keys = get();
        return keys.auth() + " " + keys.authKey()
                + (keys.privacy() == null ? "" : " " + keys.privacy() + " " + keys.privacyKey());
    }

    private static Keys parse(String text) {
        String[] words = text.split(" ", -1);
        if (words.length != 2 && words.length != 4) {
            throw new IllegalArgumentException("its keys are not in a known form");
        }
        return of(new UserKeys(
                AuthAlgorithm.TYPE.parse(words[0]),
                Octets.hex(words[1]),
                words.length == 2 ? null : PrivacyAlgorithm.TYPE.parse(words[2]),
                words.length == 2 ? Octets.EMPTY : Octets.hex(words[3])));
    }
}
