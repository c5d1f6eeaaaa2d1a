package dev.signalbox.snmp.message;

import java.io.IOException;
import java.io.OutputStream;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.smi.Integer32;

/** A Response or Report PDU whose varbinds are already encoded, so that SNMP4J neither measures nor encodes them. */
record Answer(int type, Integer32 requestId, Integer32 status, Integer32 index, VarbindWriter varbinds) {
    /** In the form that the request's version takes. */
    PDU to(PDU request) {
        PDU answer = request instanceof ScopedPDU scope ? scoped(scope) : plain();
        answer.setType(type);
        answer.setRequestID(requestId);
        return answer;
    }

    private PDU plain() {
        return new PDU() {
            @Override
            protected int getBERPayloadLengthPDU() {
                return contentLength();
            }

            @Override
            public void encodeBER(OutputStream out) throws IOException {
                encode(out);
            }
        };
    }

    private PDU scoped(ScopedPDU request) {
        ScopedPDU scoped = new ScopedPDU() {
            @Override
            protected int getBERPayloadLengthPDU() {
                return contentLength();
            }

            @Override
            public void encodeBER(OutputStream out) throws IOException {
                BER.encodeHeader(out, BER.SEQUENCE, getBERPayloadLength());
                getContextEngineID().encodeBER(out);
                getContextName().encodeBER(out);
                encode(out);
            }
        };
        scoped.setContextEngineID(request.getContextEngineID());
        scoped.setContextName(request.getContextName());
        return scoped;
    }

    private int contentLength() {
        int list = 1 + BER.getBERLengthOfLength(varbinds.size()) + varbinds.size();
        return requestId.getBERLength() + status.getBERLength() + index.getBERLength() + list;
    }

    private void encode(OutputStream out) throws IOException {
        BER.encodeHeader(out, type, contentLength());
        requestId.encodeBER(out);
        status.encodeBER(out);
        index.encodeBER(out);
        BER.encodeHeader(out, BER.SEQUENCE, varbinds.size());
        varbinds.writeTo(out);
    }
}
