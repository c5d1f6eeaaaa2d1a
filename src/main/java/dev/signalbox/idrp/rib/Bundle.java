package dev.signalbox.idrp.rib;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.pdu.UpdateEncoder;
import dev.signalbox.idrp.route.PathAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Routes that a policy aggregation sends as one: no more than are compatible, and fit one UPDATE. */
final class Bundle {
    final int rib;

    @Nullable
    Advertisement sent;

    private final Map<Prefix, PathAttributes> members = new HashMap<>();
    private final Map<PathAttributes, Integer> distinct = new LinkedHashMap<>();
    private final Set<Prefix> listed = new TreeSet<>();
    /** Null unless this is the one bundle of its rule that stands for the summary. */
    private @Nullable Prefix summary;

    private int listedOctets;
    /** True of every member, though after one has left it may say more than it need. */
    private PathAttributes merged;

    private boolean shrunk;

    Bundle(int rib, PathAttributes first) {
        this.rib = rib;
        merged = first;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    boolean isSummarizing() {
        return summary != null && members.size() > listed.size();
    }

    boolean lists(Predicate<Prefix> wanted) {
        return listed.stream().anyMatch(wanted);
    }

    /** Route information reduction: the prefixes under {@code shorter}, if any, give way to it. */
    void summarize(@Nullable Prefix shorter) {
        summary = shorter;
        if (shorter != null) {
            listed.removeIf(shorter::covers);
            listedOctets = listed.stream().mapToInt(UpdateEncoder::lengthOf).sum();
        }
    }

    /** Says whether the route could join. The first always can. */
    boolean add(Prefix prefix, PathAttributes attributes, Bundler.Limits limits) {
        boolean hidden = summary != null && summary.covers(prefix);
        int octets = listedOctets + (hidden ? 0 : UpdateEncoder.lengthOf(prefix));
        if (isEmpty()) {
            merged = attributes;
        } else {
            boolean known = distinct.containsKey(attributes) && members.size() > 1;
            PathAttributes wider = known ? merged : limits.merge(List.of(attributes(limits), attributes));
            if (wider == null || !limits.fit(wider, octets)) {
                return false;
            }
            merged = wider;
        }
        members.put(prefix, attributes);
        distinct.merge(attributes, 1, Integer::sum);
        if (!hidden) {
            listed.add(prefix);
        }
        listedOctets = octets;
        return true;
    }

    void remove(Prefix prefix) {
        distinct.computeIfPresent(
                requireNonNull(members.remove(prefix)), (unused, count) -> count == 1 ? null : count - 1);
        if (listed.remove(prefix)) {
            listedOctets -= UpdateEncoder.lengthOf(prefix);
        }
        shrunk = true;
    }

    PathAttributes attributes(Bundler.Limits limits) {
        if (shrunk) {
            List<PathAttributes> parts = List.copyOf(distinct.keySet());
            PathAttributes exact = members.size() == 1 ? parts.get(0) : limits.merge(parts);
            merged = exact != null && limits.fit(exact, listedOctets) ? exact : merged;
            shrunk = false;
        }
        return merged;
    }

    /** @param reserved the rule's summary, which only the bundle that stands for it may send */
    List<Prefix> nlri(@Nullable Prefix reserved) {
        Set<Prefix> nlri = new TreeSet<>(listed);
        if (reserved != null && isSummarizing()) {
            nlri.add(reserved);
        } else if (reserved != null) {
            nlri.remove(reserved);
        }
        return List.copyOf(nlri);
    }
}
