package dev.signalbox.idrp.route;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TagSet;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The security information of a route under the ATN registration identifier (ATN SARPs 5.8.3.2.3).
 *
 * @param subnetworks one for each type, in order of type
 * @param unknown tag sets that this BIS does not know, which it passes on
 */
public record SecurityTags(
        List<SubnetworkTag> subnetworks,
        @Nullable AtscTag atsc,
        @Nullable Classification classification,
        List<TagSet> unknown) {
    public static final SecurityTags NONE = new SecurityTags(List.of(), null, null, List.of());

    private static final int CLASSIFICATION = 0x03;
    private static final int SUBNETWORK = 0x05;
    private static final int ATSC_AND_OTHERS = 0x06;
    private static final int ATSC_ONLY = 0x07;

    /** Tags for the same subnetwork type are joined by OR (5.8.3.2.6.4.2.2). */
    public SecurityTags {
        if (subnetworks.size() > 1) {
            Map<Integer, SubnetworkTag> byType = new TreeMap<>();
            for (SubnetworkTag tag : subnetworks) {
                byType.merge(tag.typeCode(), tag, (a, b) -> new SubnetworkTag(a.typeCode(), a.usage() | b.usage()));
            }
            subnetworks = new ArrayList<>(byType.values());
        }
        subnetworks = List.copyOf(subnetworks);
        unknown = List.copyOf(unknown);
    }

    public static SecurityTags decode(Octets information) throws MalformedPdu {
        if (information.isEmpty()) {
            return NONE;
        }
        List<SubnetworkTag> subnetworks = new ArrayList<>();
        List<TagSet> unknown = new ArrayList<>();
        AtscTag atsc = null;
        Classification classification = null;
        for (TagSet set : TagSet.decodeAll(information)) {
            var tag = new WireReader(set.tag());
            if (set.isNamed(SUBNETWORK)) {
                subnetworks.add(new SubnetworkTag(tag.u8("subnetwork type"), tag.u8("traffic types")));
                tag.expectEnd("the subnetwork tag");
            } else if (set.isNamed(ATSC_AND_OTHERS) || set.isNamed(ATSC_ONLY)) {
                // Further octets are ignored (5.8.3.2.3.3.4), and only one such tag counts (5.8.3.2.2.8).
                int classBits = tag.u8("ATSC classes");
                atsc = atsc != null || classBits == 0 ? atsc : new AtscTag(classBits, set.isNamed(ATSC_ONLY));
            } else if (set.isNamed(CLASSIFICATION)) {
                classification = Classification.ofCode(tag.u8("classification")).orElse(null);
            } else {
                unknown.add(set);
            }
        }
        return new SecurityTags(subnetworks, atsc, classification, unknown);
    }

    public Octets encode() {
        List<TagSet> sets = new ArrayList<>();
        subnetworks.forEach(tag -> sets.add(TagSet.of(SUBNETWORK, tag.typeCode(), tag.usage())));
        if (atsc != null) {
            sets.add(TagSet.of(atsc.atscOnly() ? ATSC_ONLY : ATSC_AND_OTHERS, atsc.classBits()));
        }
        if (classification != null) {
            sets.add(TagSet.of(CLASSIFICATION, classification.code()));
        }
        sets.addAll(unknown);
        return TagSet.encodeAll(sets);
    }

    public boolean isAtscOnly() {
        return atsc != null && atsc.atscOnly();
    }

    /** The highest ATSC class of the route; null if it is not for ATSC. */
    public @Nullable AtscClass atscClass() {
        return atsc == null ? null : atsc.highest();
    }

    /** Whether a packet with this label may take the route. */
    public boolean permits(SecurityLabel label) {
        TrafficType traffic = label.trafficType();
        if (!protects(label.classification())) {
            return false;
        }
        if (traffic == TrafficType.ATSC ? !supports(label.atscClass()) : isAtscOnly()) {
            return false;
        }
        return subnetworks.isEmpty() || subnetworkChoice(label) >= 0;
    }

    /** The position, in the label's order of preference, of the first subnetwork that will do; -1 if none will. */
    public int subnetworkChoice(SecurityLabel label) {
        int best = -1;
        for (SubnetworkTag tag : subnetworks) {
            int choice = label.subnetworks().isEmpty()
                    ? 0
                    : tag.type().map(label.subnetworks()::indexOf).orElse(-1);
            if (choice >= 0 && tag.carries(label.trafficType()) && (best < 0 || choice < best)) {
                best = choice;
            }
        }
        return best;
    }

    /** Whether every packet that {@code other} permits is permitted by these tags too. */
    public boolean covers(SecurityTags other) {
        if (!protects(other.classification)
                || (other.atsc != null && !supports(other.atsc.highest()))
                || (isAtscOnly() && !other.isAtscOnly())) {
            return false;
        }
        return subnetworks.isEmpty()
                || (!other.subnetworks.isEmpty() && other.subnetworks.stream().allMatch(this::includes));
    }

    private boolean includes(SubnetworkTag wanted) {
        return subnetworks.stream()
                .anyMatch(tag -> tag.typeCode() == wanted.typeCode() && (wanted.trafficBits() & ~tag.usage()) == 0);
    }

    private boolean supports(@Nullable AtscClass wanted) {
        return atsc != null && (wanted == null || atsc.highest().satisfies(wanted));
    }

    private boolean protects(@Nullable Classification needed) {
        return needed == null
                || needed == Classification.UNCLASSIFIED
                || (classification != null && classification.code() >= needed.code());
    }
}
