package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.pdu.Update.Announcement;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.route.UnknownAttribute;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.ImportRules;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One route as it arrived, with the verdict of phase 1. */
final class Route {
    private static final int OCTETS_A_ROUTE = 400;
    private static final int OCTETS_A_PREFIX = 500;
    private static final int OCTETS_A_LISTED_ITEM = 96;

    final Supply supply;
    final Peer peer;
    final Announcement announced;
    final List<Prefix> nlri;
    final int rib;
    /** Higher for a route that came later. */
    final long serial;

    final int preference;
    final SecurityTags security;
    private final boolean usable;
    private final int checksum;
    /** Where it is a candidate; null while it is not offered to the Loc-RIB. */
    @Nullable
    List<Destination> destinations;

    Route(Supply supply, Domain domain, Peer peer, Announcement announced, List<Prefix> nlri, long serial) {
        this.supply = supply;
        this.peer = peer;
        this.announced = announced;
        this.nlri = nlri;
        this.serial = serial;
        rib = domain.ribOf(announced.attributes().ribAtt());
        SecurityTags admitted = ImportRules.admit(announced.attributes(), domain, peer);
        usable = admitted != null;
        security = admitted == null ? SecurityTags.NONE : admitted;
        int unconfigured =
                peer.origin() == RouteRow.Origin.EXTERNAL ? ImportPolicy.DEFAULT_PREFERENCE : announced.preference();
        preference = Objects.requireNonNullElse(peer.imports().preference(), unconfigured);
        checksum = computeChecksum();
    }

    long id() {
        return announced.id();
    }

    PathAttributes received() {
        return announced.attributes();
    }

    /** As they stand in this domain. They are made on demand, to keep a stored route small. */
    PathAttributes attributes() {
        return received().toBuilder()
                .path(received().path().followedBy(peer.entering()))
                .security(security)
                .build();
    }

    boolean accepts(Prefix prefix) {
        return usable && peer.imports().filter().passes(prefix);
    }

    int acceptedPrefixes() {
        int count = 0;
        for (Prefix prefix : nlri) {
            count += accepts(prefix) ? 1 : 0;
        }
        return count;
    }

    boolean isFeasible() {
        return destinations != null && !supply.lost;
    }

    boolean isOfThisDomain() {
        return peer.isLocal() || (peer.isInternal() && received().hopCount() == 0);
    }

    boolean sameSourceAs(Route other) {
        return peer.origin() == other.peer.origin() && peer.net().equals(other.peer.net());
    }

    boolean isIntact() {
        return checksum == computeChecksum();
    }

    /** About how much heap it takes, with one copy passed on. */
    long weight() {
        PathAttributes attributes = received();
        long items = attributes.security().subnetworks().size();
        long octets = (long) attributes.path().encoded().length()
                + attributes.localMetric().length();
        if (attributes.distribution() != null) {
            items += attributes.distribution().rdis().size();
        }
        if (attributes.nextHop() != null) {
            items += attributes.nextHop().snpas().size();
            octets += attributes.nextHop().snpas().stream()
                    .mapToInt(Octets::length)
                    .sum();
        }
        for (UnknownAttribute unknown : attributes.unknown()) {
            items++;
            octets += unknown.value().length();
        }
        items += 2L * attributes.security().unknown().size();
        return OCTETS_A_ROUTE
                + octets
                + items * OCTETS_A_LISTED_ITEM
                + nlri.size() * (OCTETS_A_PREFIX + octets + items * Long.BYTES);
    }

    private int computeChecksum() {
        return Objects.hash(announced, nlri, rib, preference, security, usable);
    }
}
