package dev.signalbox.snmp.table;

import dev.signalbox.manage.Refusal;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** TestAndIncr (RFC 2579): a SET succeeds only with the present value, and raises it. */
public final class SpinLock {
    private SpinLock() {}

    public static Scalar<Integer> named(String name, Oid oid) {
        var value = new AtomicInteger(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
        return Scalar.readWrite(name, oid, Syntaxes.integer(0, Integer.MAX_VALUE), value::get, (transaction, given) -> {
            if (given != value.get()) {
                throw new Refusal(Refusal.Reason.INCONSISTENT, "another manager has moved " + name);
            }
            transaction.onCommit(() -> value.set((given + 1) & Integer.MAX_VALUE));
        });
    }
}
