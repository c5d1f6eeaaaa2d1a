package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which routes a neighbour is sent, and in what form. All but the filter and {@code redundantRoutes} apply to external
 * neighbours only.
 *
 * @param distributeOnlyTo the domains and confederations, beside the neighbour's, that may have the routes; null for all
 * @param neverDistributeTo the domains and confederations that may not have them
 * @param multiExitDisc the MULTI_EXIT_DISC to send, lower being better; null for none
 * @param nextHop whether to send NEXT_HOP, with this BIS's NET and SNPAs; a route server always does
 * @param hierarchicalRecording whether this domain's routes carry HIERARCHICAL_RECORDING
 * @param aircraftRoutes whether an aircraft is sent the routes to other aircraft
 * @param redundantRoutes whether a route joins the aggregate for its destination though it serves no further traffic
 * @param aggregations a route joins the first that takes it
 */
public record ExportPolicy(
        PrefixFilter filter,
        @Nullable List<Nsap> distributeOnlyTo,
        List<Nsap> neverDistributeTo,
        @Nullable Integer multiExitDisc,
        boolean nextHop,
        boolean hierarchicalRecording,
        boolean aircraftRoutes,
        boolean redundantRoutes,
        List<Aggregation> aggregations) {
    public static final int MAX_LISTED_DOMAINS = 128;
    public static final ExportPolicy DEFAULT = builder().build();

    public ExportPolicy {
        if (distributeOnlyTo != null) {
            distributeOnlyTo = List.copyOf(distributeOnlyTo);
            Ranges.require("the length of a distribution list", distributeOnlyTo.size(), 0, MAX_LISTED_DOMAINS);
        }
        neverDistributeTo = List.copyOf(neverDistributeTo);
        Ranges.require("the length of a distribution list", neverDistributeTo.size(), 0, MAX_LISTED_DOMAINS);
        if (multiExitDisc != null) {
            Ranges.require("a multi-exit discriminator", multiExitDisc, 0, 0xff);
        }
        aggregations = List.copyOf(aggregations);
        List<Prefix> summaries = aggregations.stream()
                .map(Aggregation::summary)
                .filter(Objects::nonNull)
                .toList();
        if (Set.copyOf(summaries).size() < summaries.size()) {
            throw new IllegalArgumentException("two aggregations for one neighbour cannot have the same summary");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private PrefixFilter filter = PrefixFilter.ALL;
        private @Nullable List<Nsap> distributeOnlyTo;
        private List<Nsap> neverDistributeTo = List.of();
        private @Nullable Integer multiExitDisc;
        private boolean nextHop;
        private boolean hierarchicalRecording;
        private boolean aircraftRoutes;
        private boolean redundantRoutes = true;
        private List<Aggregation> aggregations = List.of();

        private Builder() {}

        public Builder filter(PrefixFilter value) {
            filter = value;
            return this;
        }

        public Builder distributeOnlyTo(@Nullable List<Nsap> value) {
            distributeOnlyTo = value;
            return this;
        }

        public Builder neverDistributeTo(List<Nsap> value) {
            neverDistributeTo = value;
            return this;
        }

        public Builder multiExitDisc(@Nullable Integer value) {
            multiExitDisc = value;
            return this;
        }

        public Builder nextHop(boolean value) {
            nextHop = value;
            return this;
        }

        public Builder hierarchicalRecording(boolean value) {
            hierarchicalRecording = value;
            return this;
        }

        public Builder aircraftRoutes(boolean value) {
            aircraftRoutes = value;
            return this;
        }

        public Builder redundantRoutes(boolean value) {
            redundantRoutes = value;
            return this;
        }

        public Builder aggregations(List<Aggregation> value) {
            aggregations = value;
            return this;
        }

        public ExportPolicy build() {
            return new ExportPolicy(
                    filter,
                    distributeOnlyTo,
                    neverDistributeTo,
                    multiExitDisc,
                    nextHop,
                    hierarchicalRecording,
                    aircraftRoutes,
                    redundantRoutes,
                    aggregations);
        }
    }
}
