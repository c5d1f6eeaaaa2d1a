package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.Transport;
import dev.signalbox.config.snmp.Version;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.transport.Inbound;
import dev.signalbox.snmp.transport.Peer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.snmp4j.AbstractTarget;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcher;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.MutablePDU;
import org.snmp4j.PDU;
import org.snmp4j.SNMP4JSettings;
import org.snmp4j.ScopedPDU;
import org.snmp4j.TransportStateReference;
import org.snmp4j.UserTarget;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.log.Log4jLogFactory;
import org.snmp4j.log.LogFactory;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.MessageProcessingModel;
import org.snmp4j.mp.MutableStateReference;
import org.snmp4j.mp.PduHandle;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.TSM;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TransportIpAddress;
import org.snmp4j.smi.VariableBinding;

/** Takes messages of all three versions through SNMP4J's processing and security models (RFC 3412). */
public final class Dispatcher implements Inbound {
    private static final Logger LOG = LogManager.getLogger();
    private static final OctetString CERTIFIED = new OctetString("tls");

    private final EngineIdentity engine;
    private final Statistics statistics;
    private final Consumer<Exchange> handler;
    private final Usm usm;
    private final MPv3 version3;
    private final Library library = new Library();

    public Dispatcher(
            EngineIdentity engine,
            Usm.Keyring keyring,
            Statistics statistics,
            Usm.Failures failures,
            Consumer<Exchange> handler) {
        this.engine = engine;
        this.statistics = statistics;
        this.handler = handler;
        usm = new Usm(engine, keyring, statistics, failures);
        var tsm = new TSM(usm.getLocalEngineID(), false, statistics.support());
        version3 = new Version3(SecurityModels.getCollection(new SecurityModel[] {usm, tsm}));
        library.addMessageProcessingModel(new MPv1());
        library.addMessageProcessingModel(new MPv2c());
        library.addMessageProcessingModel(version3);
    }

    /** Call this before any other use of SNMP4J, whose loggers are static. */
    public static synchronized void prepareLibrary() {
        if (!(LogFactory.getLogFactory() instanceof Log4jLogFactory)) {
            LogFactory.setLogFactory(new Log4jLogFactory());
        }
        SNMP4JSettings.setSnmp4jStatistics(SNMP4JSettings.Snmp4jStatistics.none);
        // RFC 3414 3.2: a manager with the wrong keys could not read a report that was secured with ours.
        SNMP4JSettings.setReportSecurityLevelStrategy(SNMP4JSettings.ReportSecurityLevelStrategy.noAuthNoPrivIfNeeded);
    }

    @Override
    public void accept(Peer from, ByteBuffer message) {
        statistics.count(Statistic.IN_PKTS);
        try {
            library.receive(new PeerMapping(from), new BERInputStream(message));
        } catch (IOException | RuntimeException malformed) {
            // The library signals some bad encodings with unchecked exceptions.
            statistics.count(Statistic.IN_ASN_PARSE_ERRS);
            LOG.debug("malformed message from {}: {}", from.endpoint(), malformed.toString());
        }
    }

    /**
     * Sends a notification. Keep the handle while an answer is awaited, since the library holds it weakly, and then
     * {@link #release} it.
     */
    public PduHandle send(Peer to, Security security, PDU pdu, List<Varbind> varbinds) throws MessageException {
        var mapping = new PeerMapping(to);
        boolean secured = to.endpoint().transport() == Transport.TLS;
        AbstractTarget<TransportIpAddress> target;
        if (security.version() == Version.V3) {
            target = new UserTarget<>();
            target.setSecurityModel(secured ? SecurityModel.SECURITY_MODEL_TSM : SecurityModel.SECURITY_MODEL_USM);
            target.setSecurityLevel(security.level().getSnmpValue());
            usm.setEngineDiscoveryEnabled(true);
        } else {
            target = new CommunityTarget<>();
        }
        target.setVersion(security.version().code());
        target.setAddress(mapping.address());
        // An answer is taken only under the name that its request was sent under.
        target.setSecurityName(
                secured ? CERTIFIED : new OctetString(security.name().toArray()));
        if (pdu instanceof ScopedPDU scoped) {
            scoped.setContextEngineID(usm.getLocalEngineID());
        }
        pdu.setVariableBindings(varbinds.stream().map(Variables::binding).toList());
        return library.sendPdu(mapping, target, pdu, pdu.isConfirmedPdu());
    }

    public void release(PduHandle handle) {
        version3.releaseStateReference(handle);
    }

    /** Forgets a receiver's engine ID and clock, so that the next inform discovers them again. */
    public void forget(Peer receiver) {
        OctetString id = version3.removeEngineID(new PeerMapping(receiver).address());
        if (id != null) {
            usm.removeEngineTime(id);
        }
    }

    private final class Library extends MessageDispatcherImpl {
        void receive(PeerMapping from, BERInputStream message) throws IOException {
            Integer32 version = getSnmpVersion(message);
            if (version == null) {
                throw new IOException("it is not a SEQUENCE");
            }
            int code = version.getValue();
            MessageProcessingModel model = code < 0 || code > MPv3.ID ? null : getMessageProcessingModel(code);
            if (model == null) {
                statistics.count(Statistic.IN_BAD_VERSIONS);
                return;
            }
            TransportIpAddress address = from.address();
            // Who a certificate stands for is looked up for each request, so that a reload can withdraw it.
            boolean secured = from.peer().endpoint().transport() == Transport.TLS;
            SecurityLevel level = secured ? SecurityLevel.authPriv : SecurityLevel.undefined;
            var state =
                    new TransportStateReference(from, address, secured ? CERTIFIED : null, level, level, false, from);
            dispatchMessage(from, model, address, message, state);
        }

        @Override
        protected void fireProcessPdu(CommandResponderEvent<?> event) {
            if (event.getPDU().getVariableBindings().stream().anyMatch(Dispatcher::hasOverlongOid)) {
                statistics.count(Statistic.IN_ASN_PARSE_ERRS);
                releaseStateReference(event.getMessageProcessingModel(), event.getPduHandle());
            } else {
                handler.accept(new Exchange(event, engine.id().length()));
            }
        }
    }

    private static boolean hasOverlongOid(VariableBinding binding) {
        return binding.getOid().size() > Oid.MAX_LENGTH
                || (binding.getVariable() instanceof OID value && value.size() > Oid.MAX_LENGTH);
    }

    /** The library counts a bad scoped PDU, but not a bad header. */
    private final class Version3 extends MPv3 {
        Version3(SecurityModels models) {
            super(engine.id().toArray(), null, usm.getSecurityProtocols(), models, statistics.support());
        }

        @Override
        public <A extends Address> int prepareDataElements(
                MessageDispatcher dispatcher,
                A from,
                BERInputStream message,
                TransportStateReference transport,
                Integer32 model,
                Integer32 securityModel,
                OctetString name,
                Integer32 level,
                MutablePDU pdu,
                PduHandle handle,
                Integer32 maxResponseSize,
                StatusInformation status,
                MutableStateReference<A> state) {
            long counted = statistics.get(Statistic.IN_ASN_PARSE_ERRS);
            int result = super.prepareDataElements(
                    dispatcher,
                    from,
                    message,
                    transport,
                    model,
                    securityModel,
                    name,
                    level,
                    pdu,
                    handle,
                    maxResponseSize,
                    status,
                    state);
            if (result == SnmpConstants.SNMP_MP_PARSE_ERROR && counted == statistics.get(Statistic.IN_ASN_PARSE_ERRS)) {
                statistics.count(Statistic.IN_ASN_PARSE_ERRS);
            }
            return result;
        }
    }
}
