package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RdPath.Kind;
import dev.signalbox.idrp.route.RdPath.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rewrites an RD_PATH as the route leaves confederations, hiding their members (7.12.3.3). */
public final class ConfederationExit {
    private final Confederations nesting;
    private final List<Segment> path;

    private ConfederationExit(Confederations nesting, RdPath path) {
        this.nesting = nesting;
        this.path = new ArrayList<>(path.segments());
    }

    /** @param exited outermost first; the path must be inside each */
    public static RdPath leave(RdPath path, List<Nsap> exited, Confederations nesting) {
        if (exited.isEmpty()) {
            return path;
        }
        var exit = new ConfederationExit(nesting, path);
        for (int i = exited.size() - 1; i >= 0; i--) {
            exit.leave(exited.get(i));
        }
        return RdPath.of(exit.path);
    }

    private void leave(Nsap confederation) {
        int at = lastEntryWith(confederation::equals, path.size() - 1);
        Segment entry = path.get(at);
        if (entry.rdis().size() == 1) {
            path.set(at, Segment.of(Kind.RD_SEQ, confederation));
            hideMembersAfter(at);
            return;
        }
        path.set(
                at,
                new Segment(
                        entry.kind(),
                        entry.rdis().stream()
                                .filter(rdi -> !rdi.equals(confederation))
                                .toList()));
        Predicate<Nsap> encloses = outer -> nesting.isNested(confederation, outer);
        int enclosing = lastEntryWith(encloses, at);
        if (enclosing < 0) {
            path.add(nextEntry(0), Segment.of(Kind.RD_SET, confederation));
        } else if (entry.kind() == Kind.ENTRY_SEQ && lastEntryWith(encloses.negate(), path.size() - 1) < 0) {
            path.add(at + 1, Segment.of(Kind.RD_SEQ, confederation));
            hideMembersAfter(at + 1);
        } else {
            insertAfterLast(encloses, enclosing, Segment.of(Kind.RD_SET, confederation));
        }
    }

    private void insertAfterLast(Predicate<Nsap> marker, int at, Segment inserted) {
        Segment entry = path.get(at);
        List<Nsap> rdis = entry.rdis();
        int split = rdis.size();
        while (!marker.test(rdis.get(split - 1))) {
            split--;
        }
        path.set(at, new Segment(entry.kind(), rdis.subList(0, split)));
        path.add(at + 1, inserted);
        if (split < rdis.size()) {
            path.add(at + 2, new Segment(entry.kind(), rdis.subList(split, rdis.size())));
        }
    }

    private void hideMembersAfter(int at) {
        path.subList(at + 1, nextEntry(at + 1)).clear();
    }

    private int nextEntry(int from) {
        int at = from;
        while (at < path.size() && !path.get(at).kind().isEntry()) {
            at++;
        }
        return at;
    }

    /** Scans backwards from a segment; -1 if no ENTRY segment has such an RDI. */
    private int lastEntryWith(Predicate<Nsap> wanted, int from) {
        int at = from;
        while (at >= 0
                && !(path.get(at).kind().isEntry()
                        && path.get(at).rdis().stream().anyMatch(wanted))) {
            at--;
        }
        return at;
    }
}
