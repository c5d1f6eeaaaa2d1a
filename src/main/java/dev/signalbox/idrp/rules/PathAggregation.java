package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RdPath.Kind;
import dev.signalbox.idrp.route.RdPath.Segment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes one RD_PATH that names all that several do (7.18.2.3). They must be inside the same confederations. */
public final class PathAggregation {
    private record Hop(Kind kind, Nsap rdi) {}

    /** A path cut at its ENTRY markers: one stretch before each marker, and one after the last. */
    private record Cut(List<Hop> markers, List<List<Hop>> stretches) {
        static Cut of(RdPath path) {
            var cut = new Cut(new ArrayList<>(), new ArrayList<>(List.of(new ArrayList<>())));
            for (Segment segment : path.segments()) {
                for (Nsap rdi : segment.rdis()) {
                    if (segment.kind().isEntry()) {
                        cut.markers.add(new Hop(segment.kind(), rdi));
                        cut.stretches.add(new ArrayList<>());
                    } else {
                        cut.stretches.get(cut.markers.size()).add(new Hop(segment.kind(), rdi));
                    }
                }
            }
            return cut;
        }

        List<Nsap> entered() {
            return markers.stream().map(Hop::rdi).toList();
        }
    }

    private PathAggregation() {}

    /** @param outerFirst the order for an ENTRY_SET */
    public static RdPath merge(List<RdPath> paths, List<Nsap> outerFirst) {
        List<RdPath> distinct = paths.stream().distinct().toList();
        if (distinct.size() == 1) {
            return distinct.get(0);
        }
        List<Cut> cuts = distinct.stream().map(Cut::of).toList();
        List<Nsap> entered = cuts.get(0).entered();
        List<Hop> merged = new ArrayList<>(mergeStretch(cuts, 0));
        if (cuts.stream().allMatch(cut -> cut.entered().equals(entered))) {
            for (int i = 0; i < entered.size(); i++) {
                merged.add(mergeMarker(cuts, i));
                merged.addAll(mergeStretch(cuts, i + 1));
            }
        } else {
            outerFirst.stream().filter(entered::contains).forEach(rdi -> merged.add(new Hop(Kind.ENTRY_SET, rdi)));
            merged.addAll(asSet(
                    cuts.stream().flatMap(cut -> cut.stretches.stream().skip(1)).toList()));
        }
        return join(merged);
    }

    private static Hop mergeMarker(List<Cut> cuts, int index) {
        boolean inSet = cuts.stream().anyMatch(cut -> cut.markers.get(index).kind == Kind.ENTRY_SET);
        return new Hop(
                inSet ? Kind.ENTRY_SET : Kind.ENTRY_SEQ, cuts.get(0).markers.get(index).rdi);
    }

    /** Works from the end, keeping the hops that all have in sequence and gathering those between into sets. */
    private static List<Hop> mergeStretch(List<Cut> cuts, int index) {
        List<List<Hop>> whole =
                cuts.stream().map(cut -> cut.stretches.get(index)).toList();
        List<List<Hop>> left = new ArrayList<>(whole);
        List<Hop> merged = new ArrayList<>();
        for (int i = whole.get(0).size() - 1; i >= 0; i--) {
            Hop hop = whole.get(0).get(i);
            if (hop.kind == Kind.RD_SEQ && left.stream().allMatch(stretch -> stretch.contains(hop))) {
                merged.addAll(
                        0,
                        asSet(left.stream()
                                .map(stretch -> stretch.subList(stretch.lastIndexOf(hop) + 1, stretch.size()))
                                .toList()));
                merged.add(0, hop);
                left.replaceAll(stretch -> List.copyOf(stretch.subList(0, stretch.lastIndexOf(hop))));
            }
        }
        merged.addAll(0, asSet(left));
        boolean repeats = merged.stream().map(Hop::rdi).distinct().count() < merged.size();
        return repeats ? asSet(whole) : merged;
    }

    /** Sorted, so that the result does not depend on the order of the paths. */
    private static List<Hop> asSet(List<List<Hop>> stretches) {
        return stretches.stream()
                .flatMap(List::stream)
                .map(Hop::rdi)
                .distinct()
                .sorted()
                .map(rdi -> new Hop(Kind.RD_SET, rdi))
                .toList();
    }

    /** An RDI that fell in two stretches stays in the earlier, which a confederation exit hides last. */
    private static RdPath join(List<Hop> hops) {
        Set<Nsap> named = new HashSet<>();
        List<Segment> segments = new ArrayList<>();
        List<Nsap> run = new ArrayList<>();
        Kind kind = Kind.RD_SEQ;
        for (Hop hop : hops) {
            if (!named.add(hop.rdi)) {
                continue;
            }
            if (hop.kind != kind) {
                segments.add(new Segment(kind, run));
                run.clear();
                kind = hop.kind;
            }
            run.add(hop.rdi);
        }
        segments.add(new Segment(kind, run));
        return RdPath.of(segments);
    }
}
