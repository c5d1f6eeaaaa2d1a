package dev.signalbox.cmip.events;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One event forwarding discriminator. Changes reach it on the node's loop; any thread may read it. */
public final class Discriminator {
    private final Ber id;
    private final @Nullable Caller creator;
    private final boolean stored;
    private final AtomicLong discarded = new AtomicLong();
    private volatile Forwarding forwarding;
    private volatile List<Ber> titles;

    /** @param creator null for one that an earlier run stored */
    Discriminator(Ber id, Forwarding forwarding, @Nullable Caller creator, boolean stored) {
        this.id = id;
        this.creator = creator;
        this.stored = stored;
        this.forwarding = forwarding;
        titles = forwarding.titles();
    }

    public boolean isConfirmed() {
        return forwarding.confirmed();
    }

    public void countDiscarded(long reports) {
        discarded.addAndGet(reports);
    }

    Ber id() {
        return id;
    }

    Forwarding forwarding() {
        return forwarding;
    }

    long discarded() {
        return discarded.get();
    }

    boolean isStored() {
        return stored;
    }

    boolean wasCreatedBy(Caller caller) {
        return caller.equals(creator);
    }

    /** Whether it ends with this caller's association. */
    boolean belongsTo(Caller caller) {
        return !stored && wasCreatedBy(caller);
    }

    boolean isAddressedTo(Recipient recipient) {
        return recipient.title().filter(titles::contains).isPresent();
    }

    void edit(UnaryOperator<Forwarding> edit) {
        Forwarding next = edit.apply(forwarding);
        titles = next.titles();
        forwarding = next;
    }
}
