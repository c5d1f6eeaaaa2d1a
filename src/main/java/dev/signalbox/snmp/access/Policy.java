package dev.signalbox.snmp.access;

import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.snmp.CommunityConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.UserConfig;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snmp4j.security.SecurityLevel;

/** One version of the configuration, ready for look-ups. A reload replaces it whole. */
public final class Policy {
    private record Community(Secret secret, Principal principal) {}

    private final SnmpConfig config;
    private final List<Community> communities = new ArrayList<>();
    private final Map<String, Principal> users = new HashMap<>();
    private final Map<String, SecurityLevel> usmLevels = new HashMap<>();
    private final Map<X509Certificate, Principal> certified = new HashMap<>();

    public Policy(SnmpConfig config) {
        this.config = config;
        for (CommunityConfig community : config.communities()) {
            communities.add(new Community(community.secret(), Principal.of(community.label(), community.rights())));
        }
        for (UserConfig user : config.users()) {
            Principal principal = Principal.of(user.name(), user.rights());
            users.put(user.name(), principal);
            usmLevels.put(user.name(), VacmMib.usmLevel(user));
            user.certificate().ifPresent(certificate -> certified.put(certificate, principal));
        }
    }

    public SnmpConfig config() {
        return config;
    }

    public @Nullable Principal community(byte[] offered) {
        for (Community community : communities) {
            if (community.secret.matches(offered)) {
                return community.principal;
            }
        }
        return null;
    }

    public @Nullable Principal user(String name) {
        return users.get(name);
    }

    /** What a [user] section asks of its own USM requests and of its clones', whatever keys they have by now. */
    public SecurityLevel usmLevel(String section) {
        return usmLevels.getOrDefault(section, SecurityLevel.authNoPriv);
    }

    public @Nullable Principal holderOf(@Nullable X509Certificate certificate) {
        return certified.get(certificate);
    }
}
