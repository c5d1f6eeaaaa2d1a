package dev.signalbox.clnp.pdu;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import org.jspecify.annotations.Nullable;

/**
 * A CLNP header, less the lengths and checksum that encoding works out.
 *
 * @param lifetime in half seconds
 * @param checksummed whether the sender uses the checksum; a router must leave an unused one unused
 * @param segment null if segmentation is not permitted
 */
public record Header(
        PduType type,
        int lifetime,
        boolean reportErrors,
        boolean checksummed,
        Nsap destination,
        Nsap source,
        @Nullable Segment segment,
        Options options) {
    public static final int MAX_LENGTH = 254;
    /** Thirty seconds. */
    public static final int DEFAULT_LIFETIME = 60;

    static final int FIXED_LENGTH = 9;

    private static final int SEGMENTATION_PART_LENGTH = 6;

    /**
     * @param offset of this segment's data within the data unit's
     * @param totalLength of the PDU before it was segmented, header included
     */
    public record Segment(int unit, int offset, int totalLength, boolean more) {}

    /** The header of a PDU that starts here. */
    public static Header of(PduType type, Nsap destination, Nsap source, Options options) {
        return new Header(type, DEFAULT_LIFETIME, false, true, destination, source, null, options);
    }

    public int length() {
        return optionsOffset() + options.encodedLength();
    }

    public Header withLifetime(int halfSeconds) {
        return new Header(type, halfSeconds, reportErrors, checksummed, destination, source, segment, options);
    }

    public Header withSegment(Segment part) {
        return new Header(type, lifetime, reportErrors, checksummed, destination, source, part, options);
    }

    public Header reportingErrors() {
        return new Header(type, lifetime, true, checksummed, destination, source, segment, options);
    }

    int optionsOffset() {
        return FIXED_LENGTH
                + (1 + destination.length())
                + (1 + source.length())
                + (segment == null ? 0 : SEGMENTATION_PART_LENGTH);
    }
}
