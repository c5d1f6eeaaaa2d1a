package dev.signalbox.cmip.objects;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.ParameterSets;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.Neighbors;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The four actions of both classes: the draft's startevent and stopevent, and the standard's activate and deactivate. */
final class StartAndStop<T> {
    private static final Ber EVENT_REPLY =
            Ber.sequence(IdrpDefinitions.ACTION_ACCEPTED.id().encodePlain());
    private static final Ber GENERIC_REPLY = Ber.of(Ber.SET);

    private final Neighbors neighbors;
    private final Targets<T> targets;

    /** Which neighbours an action on a resource is for. */
    @FunctionalInterface
    interface Targets<T> {
        /** @param generic whether the action is activate or deactivate */
        List<Nsap> of(T resource, Optional<Nsap> named, boolean generic) throws MalformedPdu;
    }

    StartAndStop(Neighbors neighbors, Targets<T> targets) {
        this.neighbors = neighbors;
        this.targets = targets;
    }

    ManagedClass<T> addTo(ManagedClass<T> type) {
        return type.action(IdrpDefinitions.START_EVENT, performer(true, false))
                .action(IdrpDefinitions.STOP_EVENT, performer(false, false))
                .action(SystemDefinitions.ACTIVATE, performer(true, true))
                .action(SystemDefinitions.DEACTIVATE, performer(false, true));
    }

    static void stage(Transaction transaction, Neighbors neighbors, Nsap net, boolean start) throws Refusal {
        if (start) {
            neighbors.start(transaction, net);
        } else {
            neighbors.stop(transaction, net);
        }
    }

    private ManagedClass.Performer<T> performer(boolean start, boolean generic) {
        return (transaction, resource, information) -> {
            for (Nsap net : targets.of(resource, namedIn(information), generic)) {
                stage(transaction, neighbors, net, start);
            }
            return generic ? GENERIC_REPLY : EVENT_REPLY;
        };
    }

    private static Optional<Nsap> namedIn(@Nullable Ber information) throws MalformedPdu, CmipException {
        if (information == null) {
            return Optional.empty();
        }
        List<AttributeValue> parameters =
                information.expect(Ber.SET, "the action's information").members(ParameterSets::decode);
        if (parameters.stream().anyMatch(each -> !each.id().equals(IdrpDefinitions.REMOTE_BIS_NET.id()))) {
            throw new CmipException(CmipError.NO_SUCH_ARGUMENT, null);
        }
        if (parameters.size() > 1) {
            throw new MalformedPdu("more than one remote NET");
        }
        return parameters.isEmpty()
                ? Optional.empty()
                : Optional.of(Addresses.nsap(parameters.get(0).value()));
    }
}
