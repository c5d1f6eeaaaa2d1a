package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The idrp_config managed object, less its neighbours.
 *
 * @param internalSystems the prefixes this BIS originates
 * @param intraIs the intra-domain routers; packets for the internal systems go to the first
 * @param localSnpas announced in the NEXT_HOP attribute
 * @param ribAtts always starts with the empty and the ATN RIB-Att, which are added if missing
 * @param multiExit whether MULTI_EXIT_DISC breaks ties
 * @param routeServer whether to let neighbours pass this BIS on as a next hop, and to pass on those that allow it
 * @param outstandingPdus the credit offered to each neighbour
 * @param password for neighbours that have none of their own; null for authentication code 1
 * @param routeMemory about how many octets of heap the received routes may take
 */
public record BisSettings(
        Nsap net,
        Nsap rdi,
        Role role,
        List<Prefix> internalSystems,
        List<Nsap> intraIs,
        List<Octets> localSnpas,
        Confederations confederations,
        List<RibAtt> ribAtts,
        DomainMetrics metrics,
        boolean multiExit,
        boolean routeServer,
        int maxPduSize,
        int outstandingPdus,
        @Nullable Password password,
        Timers timers,
        long routeMemory) {
    public static final int MAX_RIB_ATTS = 32;
    public static final int MAX_SNPAS = 8;
    public static final int MAX_SNPA_OCTETS = 20;

    public BisSettings {
        internalSystems = List.copyOf(internalSystems);
        intraIs = List.copyOf(intraIs);
        localSnpas = List.copyOf(localSnpas);
        ribAtts = Stream.concat(Stream.of(RibAtt.EMPTY, RibAtt.ATN), ribAtts.stream())
                .distinct()
                .toList();
        Ranges.require("the number of RIB-Atts", ribAtts.size(), 2, MAX_RIB_ATTS);
        Ranges.require("the number of SNPAs", localSnpas.size(), 0, MAX_SNPAS);
        localSnpas.forEach(snpa -> Ranges.require("the length of an SNPA", snpa.length(), 1, MAX_SNPA_OCTETS));
        Ranges.require("the maximum PDU size", maxPduSize, 1024, 0xffff);
        Ranges.require("the number of outstanding PDUs", outstandingPdus, 1, 0xff);
        if (confederations.contains(rdi)) {
            throw new IllegalArgumentException("a confederation cannot have the RDI of the domain itself");
        }
    }

    /** Starts from the defaults. */
    public static Builder builder(Nsap net, Nsap rdi) {
        return new Builder(net, rdi);
    }

    public Builder toBuilder() {
        return builder(net, rdi)
                .role(role)
                .internalSystems(internalSystems)
                .intraIs(intraIs)
                .localSnpas(localSnpas)
                .confederations(confederations)
                .ribAtts(ribAtts)
                .metrics(metrics)
                .multiExit(multiExit)
                .routeServer(routeServer)
                .maxPduSize(maxPduSize)
                .outstandingPdus(outstandingPdus)
                .password(password)
                .timers(timers)
                .routeMemory(routeMemory);
    }

    /** As on the wire: 1 or 3. */
    public int authenticationCode() {
        return password == null ? Open.INTEGRITY_ONLY : Open.WITH_PASSWORD;
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private Nsap net;
        private Nsap rdi;
        private Role role = Role.GROUND;
        private List<Prefix> internalSystems = List.of();
        private List<Nsap> intraIs = List.of();
        private List<Octets> localSnpas = List.of();
        private Confederations confederations = Confederations.NONE;
        private List<RibAtt> ribAtts = List.of();
        private DomainMetrics metrics = DomainMetrics.DEFAULT;
        private boolean multiExit;
        private boolean routeServer;
        private int maxPduSize = 4096;
        private int outstandingPdus = 128;
        private @Nullable Password password;
        private Timers timers = Timers.DEFAULT;
        private long routeMemory = Runtime.getRuntime().maxMemory() / 2;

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

        public Builder role(Role value) {
            role = value;
            return this;
        }

        public Builder internalSystems(List<Prefix> value) {
            internalSystems = value;
            return this;
        }

        public Builder intraIs(List<Nsap> value) {
            intraIs = value;
            return this;
        }

        public Builder localSnpas(List<Octets> value) {
            localSnpas = value;
            return this;
        }

        public Builder confederations(Confederations value) {
            confederations = value;
            return this;
        }

        public Builder ribAtts(List<RibAtt> value) {
            ribAtts = value;
            return this;
        }

        public Builder metrics(DomainMetrics value) {
            metrics = value;
            return this;
        }

        public Builder multiExit(boolean value) {
            multiExit = value;
            return this;
        }

        public Builder routeServer(boolean value) {
            routeServer = value;
            return this;
        }

        public Builder maxPduSize(int value) {
            maxPduSize = value;
            return this;
        }

        public Builder outstandingPdus(int value) {
            outstandingPdus = value;
            return this;
        }

        public Builder password(@Nullable Password value) {
            password = value;
            return this;
        }

        public Builder timers(Timers value) {
            timers = value;
            return this;
        }

        public Builder routeMemory(long value) {
            routeMemory = value;
            return this;
        }

        public BisSettings build() {
            return new BisSettings(
                    net,
                    rdi,
                    role,
                    internalSystems,
                    intraIs,
                    localSnpas,
                    confederations,
                    ribAtts,
                    metrics,
                    multiExit,
                    routeServer,
                    maxPduSize,
                    outstandingPdus,
                    password,
                    timers,
                    routeMemory);
        }
    }
}
