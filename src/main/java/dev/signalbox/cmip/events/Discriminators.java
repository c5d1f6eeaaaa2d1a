package dev.signalbox.cmip.events;

import static dev.signalbox.cmip.schema.SystemDefinitions.ADMINISTRATIVE_STATE;
import static dev.signalbox.cmip.schema.SystemDefinitions.CONFIRMED_MODE;
import static dev.signalbox.cmip.schema.SystemDefinitions.DESTINATION;
import static dev.signalbox.cmip.schema.SystemDefinitions.DISCARDED_REPORTS;
import static dev.signalbox.cmip.schema.SystemDefinitions.DISCRIMINATOR;
import static dev.signalbox.cmip.schema.SystemDefinitions.DISCRIMINATOR_CONSTRUCT;
import static dev.signalbox.cmip.schema.SystemDefinitions.DISCRIMINATOR_ID;
import static dev.signalbox.cmip.schema.SystemDefinitions.OPERATIONAL_STATE;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.model.Containment;
import dev.signalbox.cmip.model.Criterion;
import dev.signalbox.cmip.model.InitialValues;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.schema.States;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.Octets;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;

/**
 * A node's discriminators. One that a read-write manager creates with a destination is stored, and stays until it is
 * deleted. Any other ends with the association that created it, so a watcher that dies leaves nothing behind.
 */
public final class Discriminators {
    public static final int MAX_STORED = 64;
    public static final int MAX_PER_ASSOCIATION = 8;

    private final StoredTable<Octets, Forwarding> table;
    private final NavigableMap<Octets, Discriminator> byId = new ConcurrentSkipListMap<>();

    /** @param table in {@link Forwarding#FORMAT} */
    public Discriminators(StoredTable<Octets, Forwarding> table) {
        this.table = table;
        table.view().all().forEachRemaining(row -> {
            Ber id = Ber.decodeOwn(row.getKey());
            byId.put(row.getKey(), new Discriminator(id, row.getValue(), null, true));
        });
    }

    /** The discriminators as objects below any superior. */
    public <S> Containment<S, Discriminator> containment() {
        var type = new ManagedClass<Discriminator>(DISCRIMINATOR)
                .get(DISCRIMINATOR_ID, Discriminator::id)
                .replace(
                        DISCRIMINATOR_CONSTRUCT,
                        each -> each.forwarding().criterion().filter().encode(),
                        writer(
                                Forwarding::readCriterion,
                                (old, next) ->
                                        new Forwarding(next, old.destination(), old.unlocked(), old.confirmed())),
                        Filter.ALL.encode())
                .replace(
                        DESTINATION,
                        each -> each.forwarding().destination(),
                        writer(
                                Forwarding::readDestination,
                                (old, next) -> new Forwarding(old.criterion(), next, old.unlocked(), old.confirmed())))
                .replace(
                        ADMINISTRATIVE_STATE,
                        each -> States.administrative(each.forwarding().unlocked()),
                        writer(
                                States::isUnlocked,
                                (old, next) ->
                                        new Forwarding(old.criterion(), old.destination(), next, old.confirmed())),
                        States.administrative(true))
                .get(OPERATIONAL_STATE, each -> States.operational(true))
                .get(CONFIRMED_MODE, each -> Ber.bool(each.isConfirmed()))
                .count(DISCARDED_REPORTS, Discriminator::discarded)
                .createdWith(DISCRIMINATOR_CONSTRUCT, DESTINATION, ADMINISTRATIVE_STATE, CONFIRMED_MODE)
                .ownedWhen(Discriminator::belongsTo)
                .deletedBy(this::delete);
        return new Containment<>(
                type,
                superior -> byId.values().iterator(),
                (superior, id) -> byId.get(id.encode()),
                (transaction, superior, values, caller) -> create(transaction, values, caller));
    }

    public boolean isEmpty() {
        return byId.isEmpty();
    }

    /** Whether some discriminator could send this recipient a report. */
    public boolean serve(Recipient recipient) {
        return byId.values().stream()
                .anyMatch(each -> each.isAddressedTo(recipient) || each.wasCreatedBy(recipient.caller()));
    }

    /** Reports to each destination that has an association open, and failing any, to the discriminator's creator. */
    public void forward(Notification notification, Collection<? extends Recipient> open) {
        Octets report = notification.report().encode().encode();
        for (Discriminator each : byId.values()) {
            Forwarding forwarding = each.forwarding();
            if (forwarding.unlocked() && forwarding.criterion().passes(notification)) {
                List<? extends Recipient> recipients =
                        open.stream().filter(each::isAddressedTo).toList();
                if (recipients.isEmpty()) {
                    recipients = open.stream()
                            .filter(one -> each.wasCreatedBy(one.caller()))
                            .toList();
                }
                recipients.forEach(recipient -> recipient.deliver(report, each));
                each.countDiscarded(recipients.isEmpty() ? 1 : 0);
            }
        }
    }

    /** Notifications were lost before any filter saw them, so every discriminator may have missed them. */
    public void countLost(long notifications) {
        byId.values().forEach(each -> each.countDiscarded(notifications));
    }

    /** Drops what ends with this caller's association. */
    public void forget(Caller caller) {
        byId.values().removeIf(each -> each.belongsTo(caller));
    }

    private Ber create(Transaction transaction, InitialValues values, Caller caller) throws Refusal, CmipException {
        Ber id = values.get(DISCRIMINATOR_ID, Forwarding::bounded, freeId());
        var forwarding = new Forwarding(
                values.get(DISCRIMINATOR_CONSTRUCT, Forwarding::readCriterion, Criterion.ALL),
                values.get(DESTINATION, Forwarding::readDestination, Forwarding.NO_DESTINATION),
                values.get(ADMINISTRATIVE_STATE, States::isUnlocked, true),
                values.get(CONFIRMED_MODE, Ber::asBoolean, false));
        boolean stored = caller.mayWrite() && !forwarding.titles().isEmpty();
        if (stored) {
            table.put(transaction, id.encode(), forwarding);
        } else if (byId.values().stream().filter(each -> each.belongsTo(caller)).count() >= MAX_PER_ASSOCIATION) {
            throw new Refusal(
                    Refusal.Reason.NO_ROOM, "an association may hold " + MAX_PER_ASSOCIATION + " discriminators");
        }
        transaction.onCommit(() -> byId.put(id.encode(), new Discriminator(id, forwarding, caller, stored)));
        return id;
    }

    private Ber freeId() {
        long number = 1;
        while (byId.containsKey(Ber.integer(number).encode())) {
            number++;
        }
        return Ber.integer(number);
    }

    private <V> Property.Writer<Discriminator> writer(
            Ber.Decoder<V> decoder, BiFunction<Forwarding, V, Forwarding> with) {
        return (transaction, discriminator, value) -> {
            V decoded = decoder.decode(value);
            Octets key = discriminator.id().encode();
            Forwarding stored = discriminator.isStored() ? table.get(transaction, key) : null;
            if (stored != null) {
                table.put(transaction, key, with.apply(stored, decoded));
            }
            transaction.onCommit(() -> discriminator.edit(old -> with.apply(old, decoded)));
        };
    }

    private void delete(Transaction transaction, Discriminator discriminator) {
        Octets key = discriminator.id().encode();
        table.remove(transaction, key);
        transaction.onCommit(() -> byId.remove(key));
    }
}
