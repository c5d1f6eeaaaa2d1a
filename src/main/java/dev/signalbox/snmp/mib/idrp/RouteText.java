package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.route.SubnetworkTag;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A route's attributes in words. */
final class RouteText {
    private static final ValueType<SubnetworkType> SUBNETWORK = Values.choice(SubnetworkType.class);
    private static final ValueType<TrafficType> TRAFFIC = Values.choice(TrafficType.class);
    private static final ValueType<Classification> CLASSIFICATION = Values.choice(Classification.class);

    private RouteText() {}

    /** Such as "vdl (atsc aoc); ATSC class A C; restricted". */
    static String tags(SecurityTags tags) {
        var text = new StringJoiner("; ");
        tags.subnetworks().forEach(tag -> text.add(subnetwork(tag)));
        AtscTag atsc = tags.atsc();
        if (atsc != null) {
            text.add((atsc.atscOnly() ? "ATSC only, class " : "ATSC class ")
                    + words(AtscClass.fromBits(atsc.classBits()), AtscClass::name));
        }
        Classification classification = tags.classification();
        if (classification != null) {
            text.add(CLASSIFICATION.print(classification));
        }
        tags.unknown().forEach(set -> text.add("tag " + set.name() + " = " + set.tag()));
        return text.toString();
    }

    static String distribution(@Nullable DistributionList list) {
        if (list == null) {
            return "";
        }
        return (list.inclusive() ? "only to " : "not to ")
                + (list.rdis().isEmpty() ? "nobody" : words(list.rdis(), Nsap::toString));
    }

    private static String subnetwork(SubnetworkTag tag) {
        String type = tag.type().map(SUBNETWORK::print).orElse("subnetwork " + tag.typeCode());
        // All ones is both "no class given" and class H, so only a better class is worth a mention.
        boolean hasClass = tag.carries(TrafficType.ATSC) && tag.uplinkedClass() != AtscClass.H;
        return type + " (" + words(TrafficType.fromBits(tag.trafficBits()), TRAFFIC::print)
                + (hasClass ? ", class " + tag.uplinkedClass() : "") + ")";
    }

    private static <T> String words(Collection<T> items, Function<T, String> word) {
        return items.stream().map(word).collect(Collectors.joining(" "));
    }
}
