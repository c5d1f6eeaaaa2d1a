package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Nsap;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What is configured of one neighbour.
 *
 * @param rdi the RDI its OPEN must give; our own makes it an internal neighbour
 * @param learnsRdi whether {@code rdi} is only a guess, so that any RDI but our own will do
 * @param passive whether to wait for its OPEN rather than send the first
 * @param dynamic whether route initiation made it; such a neighbour has only the subnetworks it is given
 * @param atscClass the highest class the adjacency supports; null if it is not approved for ATSC
 * @param atscOnly whether the adjacency carries nothing but ATSC traffic
 * @param protection the highest classification the adjacency protects; null to leave such tags alone
 * @param password null for that of the BIS
 * @param holdTime null for that of the BIS
 */
public record NeighborSettings(
        Nsap net,
        Nsap rdi,
        boolean learnsRdi,
        boolean passive,
        boolean dynamic,
        @Nullable AtscClass atscClass,
        boolean atscOnly,
        @Nullable Classification protection,
        @Nullable Password password,
        @Nullable Duration holdTime,
        ImportPolicy imports,
        ExportPolicy exports) {
    public NeighborSettings {
        if (atscOnly && atscClass == null) {
            throw new IllegalArgumentException("an adjacency for ATSC only needs an ATSC class");
        }
        if (holdTime != null) {
            Ranges.requireHoldTime(holdTime);
        }
    }

    /** Starts from the defaults: active, not approved for ATSC, and with no policy. */
    public static Builder builder(Nsap net, Nsap rdi) {
        return new Builder(net, rdi);
    }

    public Builder toBuilder() {
        return builder(net, rdi)
                .learnsRdi(learnsRdi)
                .passive(passive)
                .dynamic(dynamic)
                .atscClass(atscClass)
                .atscOnly(atscOnly)
                .protection(protection)
                .password(password)
                .holdTime(holdTime)
                .imports(imports)
                .exports(exports);
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private Nsap net;
        private Nsap rdi;
        private boolean learnsRdi;
        private boolean passive;
        private boolean dynamic;
        private @Nullable AtscClass atscClass;
        private boolean atscOnly;
        private @Nullable Classification protection;
        private @Nullable Password password;
        private @Nullable Duration holdTime;
        private ImportPolicy imports = ImportPolicy.DEFAULT;
        private ExportPolicy exports = ExportPolicy.DEFAULT;

        private Builder(Nsap net, Nsap rdi) {
            this.net = net;
            this.rdi = rdi;
        }

        public Builder net(Nsap value) {
            net = value;
            return this;
        }

        public Builder rdi(Nsap value) {
            rdi = value;
            return this;
        }

        public Builder learnsRdi(boolean value) {
            learnsRdi = value;
            return this;
        }

        public Builder passive(boolean value) {
            passive = value;
            return this;
        }

        public Builder dynamic(boolean value) {
            dynamic = value;
            return this;
        }

        public Builder atscClass(@Nullable AtscClass value) {
            atscClass = value;
            return this;
        }

        public Builder atscOnly(boolean value) {
            atscOnly = value;
            return this;
        }

        public Builder protection(@Nullable Classification value) {
            protection = value;
            return this;
        }

        public Builder password(@Nullable Password value) {
            password = value;
            return this;
        }

        public Builder holdTime(@Nullable Duration value) {
            holdTime = value;
            return this;
        }

        public Builder imports(ImportPolicy value) {
            imports = value;
            return this;
        }

        public Builder exports(ExportPolicy value) {
            exports = value;
            return this;
        }

        public NeighborSettings build() {
            return new NeighborSettings(
                    net,
                    rdi,
                    learnsRdi,
                    passive,
                    dynamic,
                    atscClass,
                    atscOnly,
                    protection,
                    password,
                    holdTime,
                    imports,
                    exports);
        }
    }
}
