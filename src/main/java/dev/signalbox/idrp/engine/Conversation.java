package dev.signalbox.idrp.engine;

import static java.util.Objects.requireNonNull;

import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.connection.Connection;
import dev.signalbox.idrp.connection.ConnectionOwner;
import dev.signalbox.idrp.connection.Terms;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Fault;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.OpenCodec;
import dev.signalbox.idrp.pdu.ProtocolViolation;
import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.pdu.UpdateDecoder;
import dev.signalbox.idrp.rib.Outlet;
import dev.signalbox.idrp.rib.Session;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.logging.log4j.Level;
import org.jspecify.annotations.Nullable;

/** Joins one neighbour's connection to the RIBs: judges its OPENs, and carries routes both ways. */
final class Conversation implements ConnectionOwner, Outlet {
    final Connection connection;
    private final Shared bis;
    private final Neighbor neighbor;
    /** Null unless established. */
    private volatile @Nullable Session session;

    private volatile List<Octets> peerSnpas = List.of();
    private boolean preferenceReported;

    Conversation(Shared bis, Neighbor neighbor) {
        this.bis = bis;
        this.neighbor = neighbor;
        connection = new Connection(this, bis.loop, bis.reorderBudget);
    }

    @Nullable
    Session session() {
        return session;
    }

    List<Octets> peerSnpas() {
        return peerSnpas;
    }

    void review() {
        Session current = session;
        if (current != null) {
            current.review(peer(), neighbor::tooManyRoutes);
        }
    }

    @Override
    public Terms terms() {
        BisSettings own = bis.settings;
        NeighborSettings theirs = neighbor.settings();
        Password password = theirs.password() == null ? own.password() : theirs.password();
        Duration holdTime =
                Objects.requireNonNullElse(theirs.holdTime(), own.timers().hold());
        var open = new Open(
                Bis.VERSION,
                (int) holdTime.toSeconds(),
                own.maxPduSize(),
                own.rdi(),
                own.ribAtts().subList(1, own.ribAtts().size()),
                domain().confederations(),
                password == null ? Open.INTEGRITY_ONLY : Open.WITH_PASSWORD);
        return new Terms(open, password, own.outstandingPdus());
    }

    @Override
    public Timers timers() {
        return bis.settings.timers();
    }

    @Override
    public boolean listensForOpen() {
        return neighbor.listensForOpen();
    }

    /** 7.20.2. */
    @Override
    public void check(Open peer) throws ProtocolViolation {
        NeighborSettings expected = neighbor.settings();
        if (expected.learnsRdi()
                ? domain().identities().contains(peer.rdi())
                : !expected.rdi().equals(peer.rdi())) {
            throw Fault.BAD_PEER_RD.violation(
                    new WireWriter().lv(peer.rdi().octets()).toOctets());
        }
        if (!neighbor.isInternal()) {
            return;
        }
        List<RibAtt> own = bis.settings.ribAtts();
        if (!own.containsAll(peer.ribAtts()) || !own.stream().allMatch(peer::supports)) {
            throw Fault.BAD_RIB_ATTS_SET.violation();
        }
        if (!Set.copyOf(peer.confederations()).equals(Set.copyOf(domain().confederations()))) {
            bis.loop.report(new IdrpEvent.ConfederationMismatch(
                    neighbor.net(), peer.confederations(), bis.settings.confederations()));
            throw Fault.CONFEDERATION_MISMATCH.violation(OpenCodec.confederationField(peer));
        }
    }

    @Override
    public Update decodeUpdate(WireReader body) throws ProtocolViolation {
        return UpdateDecoder.decode(
                body, bis.settings.ribAtts(), neighbor.isInternal() ? List.of() : domain().identities());
    }

    @Override
    public RibRefresh decodeRefresh(WireReader body) throws ProtocolViolation {
        RibRefresh refresh = RibRefresh.decode(body);
        if (refresh.step() == RibRefresh.Step.START && !bis.settings.ribAtts().containsAll(refresh.ribAtts())) {
            throw Fault.UNSUPPORTED_RIB_ATTS.violation();
        }
        return refresh;
    }

    @Override
    public void received(Update update) throws ProtocolViolation {
        if (!requireNonNull(session).apply(update)) {
            neighbor.tooManyRoutes();
            return;
        }
        for (Update.Announcement route : update.routes()) {
            NextHop nextHop = route.attributes().nextHop();
            if (nextHop != null && nextHop.net().equals(neighbor.net())) {
                peerSnpas = nextHop.snpas();
            }
            comparePreference(route.preference());
        }
    }

    /** 7.15.1: the BISs of one domain should agree on a route's degree of preference. */
    private void comparePreference(int theirs) {
        Integer ours = neighbor.settings().imports().preference();
        if (ours != null && ours != theirs && neighbor.isInternal() && !preferenceReported) {
            preferenceReported = true;
            bis.loop.report(new IdrpEvent.PreferenceMismatch(neighbor.net(), theirs, ours));
            neighbor.log(Level.WARN, "gives a route preference " + theirs + " where our policy gives " + ours);
        }
    }

    @Override
    public void received(RibRefresh refresh) throws ProtocolViolation {
        requireNonNull(session).apply(refresh);
    }

    @Override
    public void writable() {
        requireNonNull(session).resume();
    }

    @Override
    public void transmit(byte[] bispdu) {
        bis.sender.send(neighbor.net(), bispdu);
    }

    @Override
    public void stateChanged(ConnectionState from, ConnectionState to) {
        if (to == ConnectionState.ESTABLISHED) {
            preferenceReported = false;
            session =
                    bis.routing.open(peer(), requireNonNull(connection.peerOpen()), connection.peerMaxPduSize(), this);
        } else if (from == ConnectionState.ESTABLISHED) {
            bis.routing.close(requireNonNull(session));
            session = null;
            peerSnpas = List.of();
        }
        neighbor.stateChanged(from, to);
    }

    @Override
    public void errorSent(ErrorReport error) {
        neighbor.noteError();
        bis.loop.report(new IdrpEvent.ErrorSent(neighbor.net(), error));
        neighbor.log(Level.WARN, "we sent error " + error.describe());
    }

    @Override
    public void errorReceived(ErrorReport error) {
        neighbor.noteError();
        bis.loop.report(new IdrpEvent.ErrorReceived(neighbor.net(), error));
        neighbor.log(Level.WARN, "we received error " + error.describe());
    }

    @Override
    public void dropped(String reason) {
        neighbor.log(Level.WARN, "BISPDU dropped: " + reason);
    }

    @Override
    public void authenticationFailed() {
        bis.loop.report(new IdrpEvent.AuthenticationFailed(neighbor.net()));
    }

    @Override
    public boolean canSend() {
        return connection.canSend();
    }

    @Override
    public void send(Update update) {
        connection.send(update);
    }

    @Override
    public void send(RibRefresh refresh) {
        connection.send(refresh);
    }

    private Peer peer() {
        return Peer.neighbor(
                domain(), neighbor.settings(), requireNonNull(connection.peerOpen()), neighbor.subnetworks());
    }

    private Domain domain() {
        return bis.routing.domain();
    }
}
