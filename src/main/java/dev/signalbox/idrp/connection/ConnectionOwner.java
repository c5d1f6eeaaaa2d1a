package dev.signalbox.idrp.connection;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.ProtocolViolation;
import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.wire.WireReader;

/** What a connection asks of, and tells, the adjacency it serves. */
public interface ConnectionOwner {
    /** For a connection that opens now. */
    Terms terms();

    Timers timers();

    boolean listensForOpen();

    /** Judges the RDI, RIB-Atts and confederations. */
    void check(Open peer) throws ProtocolViolation;

    Update decodeUpdate(WireReader body) throws ProtocolViolation;

    RibRefresh decodeRefresh(WireReader body) throws ProtocolViolation;

    void received(Update update) throws ProtocolViolation;

    void received(RibRefresh refresh) throws ProtocolViolation;

    /** There is credit to send with. */
    void writable();

    void transmit(byte[] bispdu);

    void stateChanged(ConnectionState from, ConnectionState to);

    void errorSent(ErrorReport error);

    void errorReceived(ErrorReport error);

    /** A BISPDU was dropped with no answer. */
    void dropped(String reason);

    void authenticationFailed();
}
