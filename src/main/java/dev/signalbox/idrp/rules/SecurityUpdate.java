package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.TagSet;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.route.SubnetworkTag;
import dev.signalbox.idrp.settings.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The update of security information (ATN SARPs 5.8.3.2.4). A result of null means that no traffic could use it. */
final class SecurityUpdate {
    private static final int ATSC = TrafficType.ATSC.bit();

    private SecurityUpdate() {}

    /** For a route from an aircraft, or one derived for it. The class is set now, so that our own FIB has it too. */
    static @Nullable SecurityTags fromAircraft(SecurityTags received, Link link) {
        // 5.8.3.2.4.1.1 on receipt, and 5.8.3.2.4.2.1 (a) and (b).
        List<SubnetworkTag> subnetworks = withoutClasses(withRadios(received.subnetworks(), link));
        return consistent(subnetworks, link.atscTag(), received.classification(), received.unknown());
    }

    static @Nullable SecurityTags advertised(SecurityTags held, boolean originatedHere, Domain domain, Peer to) {
        Link link = to.link();
        Classification classification = held.classification();
        if (classification != null
                && link.protection() != null
                && link.protection().code() < classification.code()) {
            // 5.8.3.2.4.3.1.
            classification = link.protection();
        }
        if (domain.settings().role() == Role.AIRBORNE) {
            // 5.8.3.2.4.2.1, note: the air/ground router does the tagging.
            return new SecurityTags(held.subnetworks(), null, classification, held.unknown());
        }
        List<SubnetworkTag> subnetworks = withoutClasses(held.subnetworks());
        if (to.isAircraftOf(domain)) {
            // 5.8.3.2.4.1.1 on advertisement.
            subnetworks = withRadios(subnetworks, link);
        }
        // 5.8.3.2.4.1.2.
        subnetworks = restricted(subnetworks, link.trafficBits() | ATSC);
        // 5.8.3.2.4.2.1 (c).
        AtscTag atsc = originatedHere ? link.atscTag() : overLink(held.atsc(), link);
        if (atsc == null && (held.isAtscOnly() || (link.isAtscOnly() && subnetworks.isEmpty()))) {
            // With no tag to say otherwise, it would draw the very traffic that it cannot carry.
            return null;
        }
        return consistent(subnetworks, atsc, classification, held.unknown());
    }

    /** 5.8.3.2.4.2.1 (d) and (e), and 5.8.3.2.4.2.3. */
    private static @Nullable AtscTag overLink(@Nullable AtscTag held, Link link) {
        AtscTag supported = link.atscTag();
        if (held == null || supported == null) {
            return null;
        }
        return new AtscTag(held.downgradedTo(supported.highest()).classBits(), held.atscOnly() || supported.atscOnly());
    }

    /** Makes the subnetwork and class tags agree. */
    static @Nullable SecurityTags consistent(
            List<SubnetworkTag> subnetworks,
            @Nullable AtscTag atsc,
            @Nullable Classification classification,
            List<TagSet> unknown) {
        if (subnetworks.isEmpty()) {
            return new SecurityTags(subnetworks, atsc, classification, unknown);
        }
        // 5.8.3.2.4.2.7.
        List<SubnetworkTag> usable =
                new ArrayList<>(atsc != null && atsc.atscOnly() ? restricted(subnetworks, ATSC) : subnetworks);
        // 5.8.3.2.4.1.3 and 5.8.3.2.4.1.4.
        usable.removeIf(tag -> tag.trafficBits() == 0);
        if (usable.isEmpty()) {
            return null;
        }
        // 5.8.3.2.2.9 and 5.8.3.2.4.2.6.
        boolean carriesAtsc = usable.stream().anyMatch(tag -> tag.carries(TrafficType.ATSC));
        return new SecurityTags(usable, carriesAtsc ? atsc : null, classification, unknown);
    }

    private static List<SubnetworkTag> withRadios(List<SubnetworkTag> present, Link link) {
        List<SubnetworkTag> tags = new ArrayList<>(present);
        for (SubnetworkTag radio : link.radios()) {
            tags.removeIf(tag -> tag.typeCode() == radio.typeCode());
            tags.add(radio);
        }
        return tags;
    }

    /** 5.8.3.2.3.2.6. */
    private static List<SubnetworkTag> withoutClasses(List<SubnetworkTag> tags) {
        return changed(tags, tag -> SubnetworkTag.of(tag.typeCode(), tag.trafficBits()));
    }

    private static List<SubnetworkTag> restricted(List<SubnetworkTag> tags, int trafficBits) {
        return changed(
                tags, tag -> new SubnetworkTag(tag.typeCode(), tag.usage() & (trafficBits | SubnetworkTag.CLASS_BITS)));
    }

    private static List<SubnetworkTag> changed(List<SubnetworkTag> tags, UnaryOperator<SubnetworkTag> change) {
        List<SubnetworkTag> changed = new ArrayList<>(tags);
        changed.replaceAll(change);
        return changed;
    }
}
