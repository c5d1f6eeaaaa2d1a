package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CMISFilter: a test of an object's attributes, or of a notification's. */
public sealed interface Filter {
    int MAX_DEPTH = 16;
    int MAX_TERMS = 256;

    /** The default, which everything passes. */
    Filter ALL = new And(List.of());

    Ber encode();

    /**
     * Reads a filter from a peer.
     *
     * @throws CmipException invalidFilter, or complexityLimitation past {@link #MAX_DEPTH} or {@link #MAX_TERMS}
     */
    static Filter decode(Ber filter) throws CmipException {
        try {
            return new FilterReader().read(filter, 1);
        } catch (MalformedPdu e) {
            throw new CmipException(CmipError.INVALID_FILTER, filter);
        }
    }

    record And(List<Filter> terms) implements Filter {
        static final int TAG = 0xA9;

        @Override
        public Ber encode() {
            return Ber.of(TAG, terms, Filter::encode);
        }
    }

    record Or(List<Filter> terms) implements Filter {
        static final int TAG = 0xAA;

        @Override
        public Ber encode() {
            return Ber.of(TAG, terms, Filter::encode);
        }
    }

    record Not(Filter term) implements Filter {
        static final int TAG = 0xAB;

        @Override
        public Ber encode() {
            return Ber.of(TAG, term.encode());
        }
    }

    record Present(Identifier attribute) implements Filter {
        static final int TAG = 0xA4;

        @Override
        public Ber encode() {
            return Ber.of(FilterReader.ITEM, Ber.of(TAG, attribute.encode()));
        }
    }

    /** Holds when the asserted value stands in this relation to the attribute's: it is the left operand. */
    record Comparison(Relation relation, AttributeValue asserted) implements Filter {
        @Override
        public Ber encode() {
            return Ber.of(FilterReader.ITEM, asserted.encode(relation.tag));
        }
    }

    /** Holds when the attribute's value has these pieces, in order and without overlap. */
    record Substrings(
            Identifier attribute,
            @Nullable Ber start,
            List<Ber> middle,
            @Nullable Ber end) implements Filter {
        static final int TAG = 0xA1;
        static final int INITIAL = 0xA0;
        static final int ANY = 0xA1;
        static final int FINAL = 0xA2;

        @Override
        public Ber encode() {
            List<Ber> pieces = new ArrayList<>();
            if (start != null) {
                pieces.add(new AttributeValue(attribute, start).encode(INITIAL));
            }
            middle.forEach(piece -> pieces.add(new AttributeValue(attribute, piece).encode(ANY)));
            if (end != null) {
                pieces.add(new AttributeValue(attribute, end).encode(FINAL));
            }
            return Ber.of(FilterReader.ITEM, Ber.of(TAG, pieces));
        }
    }

    enum Relation {
        EQUALITY(0xA0),
        GREATER_OR_EQUAL(0xA2),
        LESS_OR_EQUAL(0xA3),
        SUBSET_OF(0xA5),
        SUPERSET_OF(0xA6),
        INTERSECTS(0xA7);

        final int tag;

        Relation(int tag) {
            this.tag = tag;
        }
    }
}
