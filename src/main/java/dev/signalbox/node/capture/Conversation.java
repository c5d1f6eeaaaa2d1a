package dev.signalbox.node.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/**
 * One socket's share of a file. Wireshark decodes CMIP only after it has seen the association open, so the opening is
 * repeated in each new file. Only the capture's own thread uses it.
 */
final class Conversation {
    /** Transport connect request and confirm, then session connect and accept. */
    private static final int CMIP_OPENING = 4;

    private static final int MAX_OPENING_OCTETS = 8192;

    private final PcapFile file;
    private final ByteArrayOutputStream opening = new ByteArrayOutputStream(0);
    private int stillOpening;
    private int openedIn;

    Conversation(PcapFile file, Protocol protocol) {
        this.file = file;
        stillOpening = protocol == Protocol.CMIP ? CMIP_OPENING : 0;
    }

    PcapFile file() {
        return file;
    }

    void write(Packet packet) throws IOException {
        byte[] record = packet.toRecord();
        file.makeRoom(opening.size() + record.length);
        if (openedIn != file.generation()) {
            openedIn = file.generation();
            file.append(opening.toByteArray());
        }
        file.append(record);
        if (stillOpening > 0 && opening.size() + record.length <= MAX_OPENING_OCTETS) {
            opening.writeBytes(record);
        }
        stillOpening = Math.max(0, stillOpening - 1);
    }
}
