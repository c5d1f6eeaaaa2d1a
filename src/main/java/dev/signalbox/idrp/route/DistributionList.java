package dev.signalbox.idrp.route;

import dev.signalbox.clnp.Nsap;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** DIST_LIST_INCL or DIST_LIST_EXCL: the only domains and confederations that may have a route, or those that may not. */
public record DistributionList(boolean inclusive, List<Nsap> rdis) {
    /** What the attribute's count field can hold. */
    public static final int MAX_RDIS = 255;

    public DistributionList {
        rdis = List.copyOf(rdis);
    }

    /** Whether a domain may have the route, given its RDI and those of its confederations. */
    public boolean admits(Collection<Nsap> identities) {
        return inclusive != Collections.disjoint(rdis, identities);
    }

    /** The list that admits only what both lists do. */
    public DistributionList and(DistributionList other) {
        if (!inclusive && other.inclusive) {
            return other.and(this);
        }
        Stream<Nsap> listed = inclusive
                ? rdis.stream().filter(rdi -> other.rdis.contains(rdi) == other.inclusive)
                : Stream.concat(rdis.stream(), other.rdis.stream()).distinct();
        return new DistributionList(inclusive, listed.toList());
    }
}
