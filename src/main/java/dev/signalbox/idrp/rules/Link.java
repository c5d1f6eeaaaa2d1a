package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.SubnetworkTag;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Subnetwork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What all the subnetworks under an adjacency can do together.
 *
 * @param radios a tag for each type of air/ground subnetwork, as an aircraft is sent it
 * @param classBits the ATSC classes supported; 0 if no subnetwork is approved for ATSC
 * @param protection null if no policy on classified data applies
 */
public record Link(
        List<SubnetworkTag> radios,
        int trafficBits,
        int classBits,
        @Nullable Classification protection) {
    private static final int ATSC = TrafficType.ATSC.bit();

    public static Link of(NeighborSettings neighbor, List<Subnetwork> subnetworks) {
        List<Subnetwork> paths = new ArrayList<>(subnetworks);
        if (!neighbor.dynamic() || paths.isEmpty()) {
            paths.add(new Subnetwork(null, Subnetwork.ALL_TRAFFIC, neighbor.atscClass()));
        }
        return of(
                paths, neighbor.atscOnly() ? Set.of(TrafficType.ATSC) : Subnetwork.ALL_TRAFFIC, neighbor.protection());
    }

    public static Link of(List<Subnetwork> paths, Set<TrafficType> allowed, @Nullable Classification protection) {
        Map<Integer, SubnetworkTag> radios = new TreeMap<>();
        int trafficBits = 0;
        int classBits = 0;
        for (Subnetwork path : paths) {
            int traffic = TrafficType.toBits(path.traffic()) & TrafficType.toBits(allowed);
            AtscClass approved = (traffic & ATSC) == 0 ? null : path.atscClass();
            trafficBits |= traffic;
            classBits |= approved == null ? 0 : approved.bit();
            if (path.type() != null) {
                int type = path.type().code();
                SubnetworkTag tag = approved == null
                        ? SubnetworkTag.of(type, traffic & ~ATSC)
                        : SubnetworkTag.of(type, traffic).withClass(approved);
                radios.merge(type, tag, Link::together);
            }
        }
        // On the ground, an adjacency has one class: its best.
        int classes = radios.isEmpty() ? Integer.lowestOneBit(classBits) : classBits;
        return new Link(List.copyOf(radios.values()), trafficBits, classes, protection);
    }

    private static SubnetworkTag together(SubnetworkTag one, SubnetworkTag other) {
        AtscClass best = Collections.min(List.of(one.uplinkedClass(), other.uplinkedClass()));
        return SubnetworkTag.of(one.typeCode(), one.trafficBits() | other.trafficBits())
                .withClass(best);
    }

    public boolean isAirGround() {
        return !radios.isEmpty();
    }

    public boolean isAtscOnly() {
        return trafficBits == ATSC;
    }

    public boolean carries(TrafficType traffic) {
        return (trafficBits & traffic.bit()) != 0;
    }

    /** The tag for a route that starts on this link; null if it is not approved for ATSC. */
    public @Nullable AtscTag atscTag() {
        return classBits == 0 ? null : new AtscTag(classBits, isAtscOnly());
    }

    /** Whether a packet may cross. An air/ground link's class is left to the route's tags: an aircraft has only those. */
    public boolean permits(SecurityLabel label) {
        Classification needed = label.classification();
        if (!carries(label.trafficType())
                || (needed != null && protection != null && needed.code() > protection.code())) {
            return false;
        }
        if (label.trafficType() != TrafficType.ATSC || isAirGround()) {
            return true;
        }
        AtscTag approved = atscTag();
        return approved != null
                && (label.atscClass() == null || approved.highest().satisfies(label.atscClass()));
    }
}
