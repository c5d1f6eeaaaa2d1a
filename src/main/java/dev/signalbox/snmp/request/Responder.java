package dev.signalbox.snmp.request;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.snmp.access.MibView;
import dev.signalbox.snmp.access.Principal;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.snmp.message.Exchange;
import dev.signalbox.snmp.message.Statistic;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.message.VarbindWriter;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.time.RateLimit;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.mp.MPv3;
import org.snmp4j.smi.OctetString;

/** The command responder (RFC 3413 3.2). Used on the agent's loop only. */
public final class Responder implements Consumer<Exchange> {
    private static final Logger LOG = LogManager.getLogger();
    private static final Oid ENGINE_ID = Oid.parse("1.3.6.1.6.3.10.2.1.1.0");

    /** Bounds the memory that the queue of SETs can hold. */
    private static final int MAX_SET_VARBINDS = 2048;

    private final MibTree tree;
    private final OctetString engineId;
    private final Gatekeeper gatekeeper;
    private final Sets sets;
    private final Statistics statistics;
    private final IntSupplier maxMessageSize;
    private final RateLimit defects;
    private final VarbindWriter out = new VarbindWriter();

    public Responder(
            MibTree tree,
            EngineIdentity engine,
            Gatekeeper gatekeeper,
            Sets sets,
            Statistics statistics,
            IntSupplier maxMessageSize) {
        this.tree = tree;
        this.gatekeeper = gatekeeper;
        this.sets = sets;
        this.statistics = statistics;
        this.maxMessageSize = maxMessageSize;
        engineId = new OctetString(engine.id().toArray());
        defects = new RateLimit(engine.clock());
    }

    @Override
    public void accept(Exchange request) {
        if (!isOurs(request)) {
            return;
        }
        Principal principal = gatekeeper.admit(request);
        if (principal == null) {
            if (request.version() == Version.V3) {
                echo(request, new Reads.Outcome(ErrorStatus.AUTHORIZATION_ERROR, 0));
            }
            return;
        }
        request.peer().admitted();
        try {
            if (request.pdu().getType() == PDU.SET) {
                set(request, principal);
            } else {
                read(request, isDiscovery(request) ? MibView.ALL : principal.readView());
            }
        } catch (RuntimeException defect) {
            if (defects.admits(Duration.ofMinutes(1), 3)) {
                LOG.error("a request could not be answered", defect);
            }
            echo(
                    request,
                    new Reads.Outcome(
                            ErrorStatus.GEN_ERR, Math.min(1, request.pdu().size())));
        }
    }

    /** Disposes of whatever is not a request to this engine's one context. */
    private boolean isOurs(Exchange request) {
        PDU pdu = request.pdu();
        boolean command = switch (pdu.getType()) {
            case PDU.GET, PDU.GETNEXT, PDU.SET -> true;
            case PDU.GETBULK -> request.version() != Version.V1;
            default -> false;
        };
        Statistic fault = command ? null : Statistic.UNKNOWN_PDU_HANDLERS;
        if (command && pdu instanceof ScopedPDU scoped) {
            OctetString context = scoped.getContextEngineID();
            if (!context.equals(engineId) && !context.equals(MPv3.LOCAL_ENGINE_ID)) {
                fault = Statistic.UNKNOWN_PDU_HANDLERS;
            } else if (scoped.getContextName().length() > 0) {
                fault = Statistic.UNKNOWN_CONTEXTS;
            }
        }
        if (fault != null && pdu instanceof ScopedPDU && pdu.isConfirmedPdu()) {
            request.report(statistics.report(fault), emptyAnswer(request));
        } else if (fault != null) {
            statistics.count(fault);
        }
        return fault == null;
    }

    /** RFC 5343: over TLS a manager must learn the engine ID this way, whatever its view. */
    private static boolean isDiscovery(Exchange request) {
        return request.isTransportSecured()
                && request.pdu().getType() == PDU.GET
                && request.pdu().size() == 1
                && request.name(0).equals(ENGINE_ID);
    }

    private void read(Exchange request, MibView view) {
        PDU pdu = request.pdu();
        var reads = new Reads(tree, view, request.version(), emptyAnswer(request));
        var names = new Reads.Names(pdu.size(), request::name);
        Reads.Outcome outcome = switch (pdu.getType()) {
            case PDU.GET -> reads.get(names);
            case PDU.GETNEXT -> reads.getNext(names);
            default -> reads.getBulk(names, pdu.getNonRepeaters(), pdu.getMaxRepetitions());
        };
        if (outcome.status() == ErrorStatus.NO_ERROR) {
            request.respond(ErrorStatus.NO_ERROR, 0, out);
        } else {
            echo(request, outcome);
        }
    }

    private void set(Exchange request, Principal principal) {
        // A change that could not be answered must not be made.
        if (request.pdu().size() <= MAX_SET_VARBINDS && emptyAnswer(request).addAll(request.varbinds())) {
            sets.submit(tree, request, principal, gatekeeper.writable(request, principal), done -> echo(request, done));
        } else {
            echo(request, Reads.Outcome.TOO_BIG);
        }
    }

    /** Answers with the request's own varbinds, which tooBig carries only in SNMPv1. */
    private void echo(Exchange request, Reads.Outcome outcome) {
        boolean bare = outcome.status() == ErrorStatus.TOO_BIG && request.version() != Version.V1;
        if (!bare && emptyAnswer(request).addAll(request.varbinds())) {
            request.respond(outcome.status(), outcome.index(), out);
        } else {
            request.respond(ErrorStatus.TOO_BIG, 0, emptyAnswer(request));
        }
    }

    private VarbindWriter emptyAnswer(Exchange request) {
        return out.start(request.room(maxMessageSize.getAsInt()));
    }
}
