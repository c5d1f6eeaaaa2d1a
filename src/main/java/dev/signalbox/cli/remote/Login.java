package dev.signalbox.cli.remote;

import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.snmp.CommunityConfig;
import dev.signalbox.config.snmp.Rights;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.UserConfig.Passphrases;
import java.util.Optional;

/** How a command proves itself to an agent. */
sealed interface Login {
    record Community(Secret secret) implements Login {}

    record User(String name, Passphrases passphrases) implements Login {}

    /** A community or, failing that, a user from a node's own file, with at least the access that is needed. */
    static Optional<Login> in(SnmpConfig config, Rights.Level needed) {
        return config.communities().stream()
                .filter(community -> community.rights().level().compareTo(needed) >= 0)
                .map(CommunityConfig::secret)
                .<Login>map(Community::new)
                .findFirst()
                .or(() -> config.users().stream()
                        .filter(user -> user.rights().level().compareTo(needed) >= 0)
                        .flatMap(user -> user.passphrases().map(known -> new User(user.name(), known)).stream())
                        .findFirst());
    }
}
