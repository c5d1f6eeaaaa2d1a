package dev.signalbox.snmp.request;

import static java.util.Objects.requireNonNull;

import dev.signalbox.config.snmp.Rights;
import dev.signalbox.config.snmp.Version;
import dev.signalbox.log.SparingLog;
import dev.signalbox.snmp.access.Policy;
import dev.signalbox.snmp.access.Principal;
import dev.signalbox.snmp.message.Exchange;
import dev.signalbox.snmp.message.Statistic;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.message.UserKeys;
import dev.signalbox.snmp.message.Usm;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.transport.Peer;
import dev.signalbox.snmp.usm.User;
import dev.signalbox.snmp.usm.Users;
import dev.signalbox.snmp.usm.UsmMib;
import dev.signalbox.wire.Octets;
import java.security.cert.X509Certificate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds whom a request comes from, and reports those that come from nobody. */
public final class Gatekeeper implements Usm.Failures {
    private static final int MAX_NAME_OCTETS = 32;

    private final Supplier<Policy> policy;
    private final Users users;
    private final Statistics statistics;
    private final SparingLog log;
    private final Runnable authenticationFailure;

    public Gatekeeper(
            Supplier<Policy> policy,
            Users users,
            Statistics statistics,
            SparingLog log,
            Runnable authenticationFailure) {
        this.policy = policy;
        this.users = users;
        this.statistics = statistics;
        this.log = log;
        this.authenticationFailure = authenticationFailure;
    }

    @Override
    public void refused(Peer from, Octets user, String cause) {
        log.warn(() -> "refused user " + SparingLog.quote(user, MAX_NAME_OCTETS) + " at " + from.endpoint(), cause);
        authenticationFailure.run();
    }

    /** For a TLS handshake. */
    public boolean trusts(X509Certificate certificate) {
        boolean known = policy.get().holderOf(certificate) != null;
        if (!known) {
            Octets subject = Octets.utf8(certificate.getSubjectX500Principal().getName());
            log.warn(
                    () -> "refused the TLS client " + SparingLog.quote(subject, 4 * MAX_NAME_OCTETS),
                    "no [user] has its certificate");
            authenticationFailure.run();
        }
        return known;
    }

    /** Null if the request is to be turned away. */
    @Nullable
    Principal admit(Exchange request) {
        Principal principal;
        if (request.version() != Version.V3) {
            principal = policy.get().community(request.securityName());
        } else if (request.isTransportSecured()) {
            principal = policy.get().holderOf(request.peer().certificate());
        } else {
            User user = usmUser(request);
            String objection = user == null ? null : objectionTo(request, user);
            if (objection != null) {
                return turnAway(request, objection);
            }
            Principal source = user == null ? null : policy.get().user(user.rightsOf());
            principal = user == null || source == null ? null : source.as(user.name());
        }
        if (principal == null || principal.rights().level() == Rights.Level.NONE) {
            return turnAway(request, "no [community] or [user] section gives it access");
        }
        if (!principal.rights().admits(request.peer().endpoint().host())) {
            return turnAway(request, "its address is not among the sources of its community or user");
        }
        return principal;
    }

    /** What an admitted SET may write. */
    Predicate<Oid> writable(Exchange request, Principal principal) {
        Version version = request.version();
        if (version != Version.V3 && !principal.mayWrite()) {
            statistics.count(Statistic.IN_BAD_COMMUNITY_USES);
        }
        User user = version == Version.V3 && !request.isTransportSecured() ? usmUser(request) : null;
        User.Id writer = user == null ? null : user.id();
        return oid -> principal.writeView().contains(oid) && UsmMib.permits(version, writer, oid);
    }

    /** Stored keys can be older than the file, or weakened by a manager, so they are held to it on each request. */
    private @Nullable String objectionTo(Exchange request, User user) {
        UserKeys keys = requireNonNull(user.keys()).get();
        if (!policy.get().config().allows(keys.auth(), keys.privacy())) {
            return "its stored keys are for a weak algorithm that [snmp] legacy-algorithms does not name";
        }
        if (!request.reaches(keys.level()) || !request.reaches(policy.get().usmLevel(user.rightsOf()))) {
            return "its security level is below the user's; use authPriv if the user has privacy";
        }
        return null;
    }

    private @Nullable User usmUser(Exchange request) {
        User user = users.active(Octets.copyOf(request.securityName()));
        return user == null || user.keys() == null ? null : user;
    }

    private @Nullable Principal turnAway(Exchange request, String cause) {
        if (request.version() == Version.V3) {
            refused(request.peer(), Octets.copyOf(request.securityName()), cause);
        } else {
            statistics.count(Statistic.IN_BAD_COMMUNITY_NAMES);
            log.warn(() -> "refused a community at " + request.peer().endpoint(), cause);
            authenticationFailure.run();
        }
        return null;
    }
}
