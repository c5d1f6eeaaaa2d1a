package dev.signalbox.cmip.objects;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A router's structured settings in the syntaxes of ISO/IEC 10747 11.7, both ways. */
final class RouterValues {
    private static final int ATN_DOMAIN_OCTETS = 11;
    private static final Octets ATN = Octets.of(0x47, 0x00, 0x27);

    private RouterValues() {}

    static Ber state(ConnectionState state) {
        return Ber.enumerated(state.managementCode());
    }

    /** Management counts from 0, and the wire from 1. */
    static Ber authentication(int wireCode) {
        return Ber.enumerated(wireCode - 1);
    }

    /** Rounded up, so that a short period does not read as none. */
    static long seconds(Duration period) {
        return period.plusSeconds(1).minusNanos(1).toSeconds();
    }

    static Ber snpas(List<Octets> snpas) {
        return Ber.of(Ber.SET, snpas, Ber::octets);
    }

    /** The router keeps one list of prefixes, shown under nSAPs. */
    static Ber systems(List<Prefix> prefixes) {
        return Ber.sequence(Ber.of(Ber.SET), Ber.of(Ber.SET, prefixes, (Prefix prefix) -> Addresses.encode(prefix)));
    }

    static Set<Prefix> readSystems(Ber systems) throws MalformedPdu {
        Set<Prefix> prefixes = new LinkedHashSet<>();
        for (Ber set : systems.members()) {
            prefixes.addAll(set.members(Addresses::prefix));
        }
        return prefixes;
    }

    static Ber nesting(Confederations confederations) {
        List<Ber> hierarchies = new ArrayList<>();
        for (List<Nsap> chain : confederations.chains()) {
            Ber nested = Addresses.encode(chain.subList(1, chain.size())).as(Ber.SEQUENCE);
            hierarchies.add(Ber.sequence(Ber.integer(hierarchies.size() + 1L), Addresses.encode(chain.get(0)), nested));
        }
        return Ber.of(Ber.SET, hierarchies);
    }

    /** The number of each hierarchy only tells it from the others, and is not kept. */
    static Confederations readNesting(Ber nesting) throws MalformedPdu {
        return new Confederations(nesting.members(hierarchy -> {
            List<Nsap> chain = new ArrayList<>(List.of(Addresses.nsap(hierarchy.member(1, "confedID"))));
            chain.addAll(hierarchy.member(2, "subordinateRDCs").members(Addresses::nsap));
            return chain;
        }));
    }

    static Ber ribAtts(BisSettings settings) {
        List<RibAtt> all = settings.ribAtts();
        Ber attributes = Ber.of(
                Ber.SET,
                all,
                (RibAtt each) -> Ber.sequence(
                        each.priority()
                                ? Ber.of(0xA0, Ber.integer(settings.metrics().priority()))
                                : null,
                        Ber.explicit(0xA1, security(each.securityId())),
                        Ber.explicit(0xA2, qos(each))));
        return Ber.sequence(Ber.integer(1), Ber.integer(all.size()), attributes);
    }

    /** The first eleven octets of an ATN address name its routing domain. Of any other, nothing is known. */
    static Optional<Nsap> domainOf(Nsap net) {
        return net.length() == Nsap.MAX_OCTETS && net.octets().startsWith(ATN)
                ? Optional.of(new Nsap(net.octets().slice(0, ATN_DOMAIN_OCTETS)))
                : Optional.empty();
    }

    private static @Nullable Ber security(@Nullable Octets id) {
        return id == null
                ? null
                : Ber.sequence(Ber.integer(id.length()), Ber.octets(id), Ber.integer(0), Ber.octets(Octets.EMPTY));
    }

    private static @Nullable Ber qos(RibAtt ribAtt) {
        return switch (ribAtt.qos()) {
            case NONE -> null;
            case TRANSIT_DELAY -> Ber.of(0xA0, Ber.enumerated(0));
            case EXPENSE -> Ber.of(0xA0, Ber.enumerated(1));
            case RESIDUAL_ERROR -> Ber.of(0xA0, Ber.enumerated(4));
            case LOCALLY_DEFINED -> {
                RibAtt.LocalQos local = requireNonNull(ribAtt.localQos());
                yield Ber.of(
                        0xA2,
                        Ber.sequence(
                                Ber.integer(local.authority().bits()),
                                Addresses.encode(local.authority()),
                                Ber.integer(local.value().length()),
                                Ber.octets(local.value())));
            }
        };
    }
}
