package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.transport.Peer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.mp.MessageProcessingModel;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.VariableBinding;

/** A message that has passed its security model, and the way to answer it. Used on the agent's loop only. */
public final class Exchange {
    private static final Logger LOG = LogManager.getLogger();

    /** The PDU's and the list's headers, request-id, error-status and error-index, at their longest. */
    private static final int PDU_OVERHEAD = 4 + 4 + 6 + 3 + 4;

    /** The message's header and its version. */
    private static final int MESSAGE_OVERHEAD = 4 + 3;

    /** The wrapping of an encrypted PDU, and a block cipher's padding. */
    private static final int ENCRYPTION_OVERHEAD = 4 + 7;

    /** msgGlobalData, and USM's parameters with the longest digest but without the engine ID and the name. */
    private static final int V3_OVERHEAD = 20 + 3 + 3 + 2 + 6 + 6 + 2 + 2 + 48 + 10;

    private final CommandResponderEvent<?> event;
    private final Peer peer;
    private final int engineIdLength;

    Exchange(CommandResponderEvent<?> event, int engineIdLength) {
        this.event = event;
        this.engineIdLength = engineIdLength;
        peer = PeerMapping.peerOf(event.getTmStateReference());
    }

    public Peer peer() {
        return peer;
    }

    public Version version() {
        return switch (event.getMessageProcessingModel()) {
            case MessageProcessingModel.MPv1 -> Version.V1;
            case MessageProcessingModel.MPv2c -> Version.V2C;
            default -> Version.V3;
        };
    }

    /** Whether TLS vouches for the sender, in place of USM (RFC 5591). */
    public boolean isTransportSecured() {
        return event.getSecurityModel() == SecurityModel.SECURITY_MODEL_TSM;
    }

    /** The community string or the user's name. */
    public byte[] securityName() {
        return event.getSecurityName();
    }

    public boolean reaches(SecurityLevel level) {
        return event.getSecurityLevel() >= level.getSnmpValue();
    }

    public PDU pdu() {
        return event.getPDU();
    }

    /** The request-id; for an answer, that of the request it belongs to, which a Report may not know. */
    public int requestId() {
        return event.getPduHandle().getTransactionID();
    }

    public Oid name(int index) {
        return Oid.of(pdu().get(index).getOid().getValue());
    }

    public List<Varbind> varbinds() {
        return IntStream.range(0, pdu().size())
                .mapToObj(i -> new Varbind(name(i), Variables.value(pdu().get(i).getVariable())))
                .toList();
    }

    /** How many octets of varbinds an answer can hold, within the agent's limit and the manager's. */
    public int room(int maxMessageSize) {
        int nameLength = securityName().length;
        if (!(pdu() instanceof ScopedPDU scoped)) {
            return maxMessageSize - MESSAGE_OVERHEAD - 3 - nameLength - PDU_OVERHEAD;
        }
        int scope = 4 + 2 + scoped.getContextEngineID().length() + 2;
        int scopedPdu =
                Math.min(event.getMaxSizeResponsePDU(), maxMessageSize - V3_OVERHEAD - engineIdLength - nameLength);
        return scopedPdu - MESSAGE_OVERHEAD - ENCRYPTION_OVERHEAD - scope - PDU_OVERHEAD;
    }

    /** @param index the varbind to blame, from 1, or 0 */
    public void respond(ErrorStatus status, int index, VarbindWriter varbinds) {
        send(PDU.RESPONSE, version() == Version.V1 ? forVersion1(status) : status, index, varbinds);
    }

    public void report(VariableBinding counter, VarbindWriter out) {
        out.add(Oid.of(counter.getOid().getValue()), Variables.value(counter.getVariable()));
        send(PDU.REPORT, ErrorStatus.NO_ERROR, 0, out);
    }

    private void send(int type, ErrorStatus status, int index, VarbindWriter varbinds) {
        PDU answer = new Answer(
                        type, pdu().getRequestID(), new Integer32(status.code()), new Integer32(index), varbinds)
                .to(pdu());
        try {
            event.getMessageDispatcher()
                    .returnResponsePdu(
                            event.getMessageProcessingModel(),
                            event.getSecurityModel(),
                            securityName(),
                            event.getSecurityLevel(),
                            answer,
                            event.getMaxSizeResponsePDU(),
                            event.getStateReference(),
                            new StatusInformation());
        } catch (MessageException failure) {
            LOG.debug("no answer went to {}: {}", peer.endpoint(), failure.getMessage());
        }
    }

    /** RFC 3584 4.4. */
    private static ErrorStatus forVersion1(ErrorStatus status) {
        return switch (status) {
            case NO_ERROR, TOO_BIG, NO_SUCH_NAME, BAD_VALUE, READ_ONLY, GEN_ERR -> status;
            case WRONG_VALUE, WRONG_ENCODING, WRONG_TYPE, WRONG_LENGTH, INCONSISTENT_VALUE -> ErrorStatus.BAD_VALUE;
            case NO_ACCESS, NOT_WRITABLE, NO_CREATION, INCONSISTENT_NAME, AUTHORIZATION_ERROR ->
                ErrorStatus.NO_SUCH_NAME;
            case RESOURCE_UNAVAILABLE, COMMIT_FAILED, UNDO_FAILED -> ErrorStatus.GEN_ERR;
        };
    }
}
