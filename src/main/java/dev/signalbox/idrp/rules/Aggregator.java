package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Classification;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.SecurityTags;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Aggregates routes of one RIB-Att that are ready for one neighbour (7.18.2; ATN SARPs 5.8.3.2.6.4). */
public final class Aggregator {
    private Aggregator() {}

    /** The attributes of the aggregate; null if these routes must stay apart. */
    public static @Nullable PathAttributes merge(List<PathAttributes> parts, boolean sameNlri, Domain domain, Peer to) {
        PathAttributes first = parts.get(0);
        boolean sameExit = agree(parts, PathAttributes::nextHop) && agree(parts, PathAttributes::multiExitDisc);
        List<DistributionList> lists = parts.stream()
                .map(PathAttributes::distribution)
                .filter(Objects::nonNull)
                .toList();
        if (!agree(parts, PathAttributes::localMetric)
                || !agree(lists, DistributionList::inclusive)
                || !(sameExit || sameNlri)) {
            return null;
        }
        DistributionList distribution =
                lists.stream().reduce(DistributionList::and).orElse(null);
        SecurityTags security =
                security(parts.stream().map(PathAttributes::security).toList(), sameNlri);
        if (security == null || (distribution != null && !to.isInternal() && !distribution.admits(to.identities()))) {
            return null;
        }
        IntStream priorities = parts.stream().mapToInt(PathAttributes::priority);
        // Routes with equal NLRI must become one, so they give up a next hop or discriminator that they disagree on.
        return first.toBuilder()
                .security(security)
                .distribution(distribution)
                .nextHop(agree(parts, PathAttributes::nextHop) ? first.nextHop() : null)
                .multiExitDisc(agree(parts, PathAttributes::multiExitDisc) ? first.multiExitDisc() : null)
                .path(PathAggregation.merge(
                        parts.stream().map(PathAttributes::path).toList(), domain.confederations()))
                .metric(parts.stream().mapToLong(PathAttributes::metric).max().orElseThrow())
                .priority((sameNlri ? priorities.min() : priorities.max()).orElseThrow())
                .hopCount(
                        parts.stream().mapToInt(PathAttributes::hopCount).max().orElseThrow())
                .capacity(
                        parts.stream().mapToInt(PathAttributes::capacity).min().orElseThrow())
                .extInfo(parts.stream().anyMatch(PathAttributes::extInfo))
                .hierarchicalRecording(
                        agree(parts, PathAttributes::hierarchicalRecording)
                                ? first.hierarchicalRecording()
                                : Boolean.FALSE)
                .unknown(common(parts, PathAttributes::unknown))
                .build();
    }

    private static @Nullable SecurityTags security(List<SecurityTags> parts, boolean sameNlri) {
        // 5.8.3.2.6.4.1.
        if (!sameNlri && !(agree(parts, tags -> tags.atsc() == null) && agree(parts, SecurityTags::isAtscOnly))) {
            return null;
        }
        List<AtscTag> classes =
                parts.stream().map(SecurityTags::atsc).filter(Objects::nonNull).toList();
        IntStream classBits = classes.stream()
                .mapToInt(tag -> sameNlri ? tag.classBits() : tag.highest().bit());
        // 5.8.3.2.6.4.3: every class if the NLRI is the same, and otherwise only the lowest.
        int merged = classBits.reduce(0, sameNlri ? (a, b) -> a | b : Math::max);
        AtscTag atsc = merged == 0 ? null : new AtscTag(merged, parts.stream().allMatch(SecurityTags::isAtscOnly));
        List<Classification> levels = parts.stream()
                .map(SecurityTags::classification)
                .filter(Objects::nonNull)
                .toList();
        return SecurityUpdate.consistent(
                // 5.8.3.2.6.4.2.
                parts.stream().flatMap(tags -> tags.subnetworks().stream()).toList(),
                atsc,
                levels.size() == parts.size() ? Collections.min(levels) : null,
                common(parts, SecurityTags::unknown));
    }

    private static <T> boolean agree(List<T> parts, Function<T, ?> field) {
        return parts.stream().allMatch(part -> Objects.equals(field.apply(part), field.apply(parts.get(0))));
    }

    private static <T, E> List<E> common(List<T> parts, Function<T, List<E>> field) {
        return field.apply(parts.get(0)).stream()
                .filter(item ->
                        parts.stream().allMatch(part -> field.apply(part).contains(item)))
                .toList();
    }
}
