package dev.signalbox.cmip.objects;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.wire.MalformedPdu;
import java.util.LinkedHashSet;
import java.util.Set;

/** internalBIS or externalBISNeighbor: the adjacentBIS objects by another name, so a change creates and deletes them. */
record NeighborSet(IdrpManager router, boolean internal) implements Property.Writer<Bis> {
    Ber read(Bis bis) {
        return Addresses.encode(bis.adjacencies()
                .rows()
                .filter(each -> each.isInternal() == internal)
                .map(Adjacency::net)
                .toList());
    }

    @Override
    public void stage(Transaction transaction, Bis bis, Ber value) throws Refusal, MalformedPdu {
        stageEdit(transaction, bis, read(bis), value);
    }

    /** Only the difference is acted on: aircraft join and leave meanwhile, and one that left must not be stored. */
    @Override
    public void stageEdit(Transaction transaction, Bis bis, Ber before, Ber value) throws Refusal, MalformedPdu {
        Set<Nsap> added = new LinkedHashSet<>(value.members(Addresses::nsap));
        for (Nsap present : before.members(Addresses::nsap)) {
            if (!added.remove(present)) {
                router.neighbors().destroy(transaction, present);
            }
        }
        Nsap ownRdi = router.local().settings(transaction).rdi();
        for (Nsap net : added) {
            Nsap rdi = internal ? ownRdi : otherDomain(net, ownRdi);
            router.neighbors()
                    .create(transaction, net, blank -> blank.withRdi(rdi).withInService(true));
        }
    }

    private static Nsap otherDomain(Nsap net, Nsap ownRdi) throws Refusal {
        return RouterValues.domainOf(net)
                .filter(domain -> !domain.equals(ownRdi))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.INCONSISTENT,
                        net + " names no other domain; create its adjacentBIS with a bisRDI"));
    }
}
