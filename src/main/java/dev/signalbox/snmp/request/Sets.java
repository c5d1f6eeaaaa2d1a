package dev.signalbox.snmp.request;

import dev.signalbox.config.ini.Secret;
import dev.signalbox.log.SparingLog;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Requester;
import dev.signalbox.snmp.access.Principal;
import dev.signalbox.snmp.message.Exchange;
import dev.signalbox.snmp.message.Statistic;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.MibObject;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.snmp.table.SetError;
import dev.signalbox.snmp.table.SetPlan;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Takes SETs off the agent's loop, since they wait for the disk, and makes them one at a time. */
public final class Sets {
    private static final Logger LOG = LogManager.getLogger();
    private static final int MAX_WAITING = 64;
    private static final int MAX_AUDITED_OCTETS = 255;
    private static final Pattern SECRET_OBJECTS = Pattern.compile("usmUser\\w*KeyChange|snmpTargetParamsSecurityName");

    private final Changes changes;
    private final Executor worker;
    private final Executor loop;
    private final Statistics statistics;
    private final AtomicInteger waiting = new AtomicInteger();

    public Sets(Changes changes, Executor worker, Executor loop, Statistics statistics) {
        this.changes = changes;
        this.worker = worker;
        this.loop = loop;
        this.statistics = statistics;
    }

    public int waiting() {
        return waiting.get();
    }

    /** Calls {@code done} on the loop, now or later. */
    void submit(MibTree tree, Exchange request, Principal who, Predicate<Oid> writable, Consumer<Reads.Outcome> done) {
        // Those who may not write are audited too, but cannot fill the queue against those who may.
        if (waiting.get() >= (who.mayWrite() ? MAX_WAITING : MAX_WAITING / 2)) {
            statistics.count(Statistic.SET_QUEUE_DROPS);
            done.accept(new Reads.Outcome(
                    ErrorStatus.RESOURCE_UNAVAILABLE, Math.min(1, request.pdu().size())));
            return;
        }
        var requester = new Requester(
                "SNMPv" + request.version().spelling(),
                who.identity(),
                request.peer().endpoint().toString());
        List<Varbind> varbinds = request.varbinds();
        waiting.incrementAndGet();
        worker.execute(() -> {
            Reads.Outcome outcome = make(requester, describe(tree, varbinds), new SetPlan(tree, varbinds, writable));
            loop.execute(() -> {
                waiting.decrementAndGet();
                done.accept(outcome);
            });
        });
    }

    private Reads.Outcome make(Requester who, String what, SetPlan plan) {
        try {
            changes.make(who, what, plan);
            return Reads.Outcome.OK;
        } catch (Refusal refusal) {
            SetError error = SetError.of(refusal, 1);
            return new Reads.Outcome(error.status(), error.position());
        } catch (RuntimeException defect) {
            LOG.error("a SET could not be carried out", defect);
            return new Reads.Outcome(ErrorStatus.GEN_ERR, 1);
        }
    }

    private static String describe(MibTree tree, List<Varbind> varbinds) {
        return varbinds.stream().map(varbind -> describe(tree, varbind)).collect(Collectors.joining(", ", "SET ", ""));
    }

    private static String describe(MibTree tree, Varbind varbind) {
        MibObject object = tree.objectAbove(varbind.oid());
        if (object == null) {
            return varbind.oid() + " = " + describe(varbind.value(), Map.of());
        }
        return object.name() + "." + varbind.oid().drop(object.oid().length()) + " = "
                + (SECRET_OBJECTS.matcher(object.name()).matches()
                        ? Secret.MASK
                        : describe(varbind.value(), object.syntax().shape().labels()));
    }

    private static String describe(Value value, Map<Integer, String> labels) {
        if (value instanceof Value.Numeric numeric) {
            String label = labels.get((int) numeric.number());
            return numeric.number() + (label == null ? "" : " (" + label.toLowerCase(Locale.ROOT) + ")");
        }
        if (value instanceof Value.Binary binary) {
            return SparingLog.quote(binary.octets(), MAX_AUDITED_OCTETS);
        }
        return value instanceof Value.Identifier identifier ? identifier.oid().toString() : "null";
    }
}
