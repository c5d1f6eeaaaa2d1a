package dev.signalbox.idrp.route;

import dev.signalbox.wire.Octets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a route's attributes but its separator. A null stands for an attribute that is absent.
 *
 * @param metric the transit delay, residual error or expense that the RIB-Att names; otherwise 0
 * @param localMetric the metric of a locally defined QoS; otherwise empty
 * @param priority 0 unless the RIB-Att has PRIORITY
 * @param security no tags unless the RIB-Att has SECURITY
 * @param hierarchicalRecording true for 1, false for 0
 */
public record PathAttributes(
        RibAtt ribAtt,
        long metric,
        Octets localMetric,
        int priority,
        SecurityTags security,
        RdPath path,
        int hopCount,
        int capacity,
        boolean extInfo,
        @Nullable NextHop nextHop,
        @Nullable DistributionList distribution,
        @Nullable Integer multiExitDisc,
        @Nullable Boolean hierarchicalRecording,
        List<UnknownAttribute> unknown) {
    public PathAttributes {
        unknown = List.copyOf(unknown);
    }

    public static Builder builder(RibAtt ribAtt) {
        return new Builder(ribAtt);
    }

    public Builder toBuilder() {
        return builder(ribAtt)
                .metric(metric)
                .localMetric(localMetric)
                .priority(priority)
                .security(security)
                .path(path)
                .hopCount(hopCount)
                .capacity(capacity)
                .extInfo(extInfo)
                .nextHop(nextHop)
                .distribution(distribution)
                .multiExitDisc(multiExitDisc)
                .hierarchicalRecording(hierarchicalRecording)
                .unknown(unknown);
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private RibAtt ribAtt;
        private long metric;
        private Octets localMetric = Octets.EMPTY;
        private int priority;
        private SecurityTags security = SecurityTags.NONE;
        private RdPath path = RdPath.EMPTY;
        private int hopCount;
        private int capacity = 1;
        private boolean extInfo;
        private @Nullable NextHop nextHop;
        private @Nullable DistributionList distribution;
        private @Nullable Integer multiExitDisc;
        private @Nullable Boolean hierarchicalRecording;
        private List<UnknownAttribute> unknown = List.of();

        private Builder(RibAtt ribAtt) {
            this.ribAtt = ribAtt;
        }

        public Builder ribAtt(RibAtt value) {
            ribAtt = value;
            return this;
        }

        public Builder metric(long value) {
            metric = value;
            return this;
        }

        public Builder localMetric(Octets value) {
            localMetric = value;
            return this;
        }

        public Builder priority(int value) {
            priority = value;
            return this;
        }

        public Builder security(SecurityTags value) {
            security = value;
            return this;
        }

        public Builder path(RdPath value) {
            path = value;
            return this;
        }

        public Builder hopCount(int value) {
            hopCount = value;
            return this;
        }

        public Builder capacity(int value) {
            capacity = value;
            return this;
        }

        public Builder extInfo(boolean value) {
            extInfo = value;
            return this;
        }

        public Builder nextHop(@Nullable NextHop value) {
            nextHop = value;
            return this;
        }

        public Builder distribution(@Nullable DistributionList value) {
            distribution = value;
            return this;
        }

        public Builder multiExitDisc(@Nullable Integer value) {
            multiExitDisc = value;
            return this;
        }

        public Builder hierarchicalRecording(@Nullable Boolean value) {
            hierarchicalRecording = value;
            return this;
        }

        public Builder unknown(List<UnknownAttribute> value) {
            unknown = value;
            return this;
        }

        public PathAttributes build() {
            return new PathAttributes(
                    ribAtt,
                    metric,
                    localMetric,
                    priority,
                    security,
                    path,
                    hopCount,
                    capacity,
                    extInfo,
                    nextHop,
                    distribution,
                    multiExitDisc,
                    hierarchicalRecording,
                    unknown);
        }
    }
}
