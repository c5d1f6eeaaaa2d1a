package dev.signalbox.cmip.osi;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Cuts session messages into DT TPDUs of the agreed size, and puts them together again (X.224 6.3). */
final class Segmenter {
    private final int pieceLength;
    private ByteArrayOutputStream pieces = new ByteArrayOutputStream();

    Segmenter(int tpduSize) {
        pieceLength = tpduSize - Tpdu.Data.HEADER_LENGTH;
    }

    /** The TPKTs that carry {@code spdu}. */
    byte[] frame(Spdu spdu) {
        Octets message = spdu.encode();
        var out = new WireWriter();
        for (int from = 0; from < message.length(); from += pieceLength) {
            int to = Math.min(from + pieceLength, message.length());
            Tpkt.frame(new Tpdu.Data(to == message.length(), message.slice(from, to)), out);
        }
        return out.toArray();
    }

    /** The message that {@code piece} completes, if it does. */
    @Nullable
    Spdu reassemble(Tpdu.Data piece, int maxLength) throws MalformedPdu {
        if (pieces.size() + piece.data().length() > maxLength) {
            throw new MalformedPdu("a message of more than " + maxLength + " octets");
        }
        pieces.writeBytes(piece.data().toArray());
        if (!piece.last()) {
            return null;
        }
        Octets message = Octets.copyOf(pieces.toByteArray());
        pieces = new ByteArrayOutputStream();
        return Spdu.decode(message);
    }
}
