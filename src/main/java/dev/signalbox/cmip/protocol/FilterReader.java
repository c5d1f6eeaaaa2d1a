package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one filter, counting its depth and its terms. */
final class FilterReader {
    static final int ITEM = 0xA8;

    private int terms;

    /** The filter among the members of {@code parent}, unread. */
    static @Nullable Ber in(Ber parent) throws MalformedPdu {
        return parent.find(ITEM, Filter.And.TAG, Filter.Or.TAG, Filter.Not.TAG);
    }

    Filter read(Ber filter, int depth) throws MalformedPdu, CmipException {
        count(1, depth);
        return switch (filter.tag()) {
            case ITEM -> item(filter.inner(), depth);
            case Filter.And.TAG -> new Filter.And(each(filter, depth + 1));
            case Filter.Or.TAG -> new Filter.Or(each(filter, depth + 1));
            case Filter.Not.TAG -> new Filter.Not(read(filter.inner(), depth + 1));
            default -> throw filter.unexpected("a filter");
        };
    }

    private void count(int more, int depth) throws CmipException {
        terms += more;
        if (depth > Filter.MAX_DEPTH || terms > Filter.MAX_TERMS) {
            // The parameter is optional, and would only hand the oversized filter back.
            throw new CmipException(CmipError.COMPLEXITY_LIMITATION, null);
        }
    }

    private List<Filter> each(Ber list, int depth) throws MalformedPdu, CmipException {
        List<Filter> filters = new ArrayList<>();
        for (Ber member : list.members()) {
            filters.add(read(member, depth));
        }
        return List.copyOf(filters);
    }

    private Filter item(Ber item, int depth) throws MalformedPdu, CmipException {
        if (item.tag() == Filter.Present.TAG) {
            return new Filter.Present(Identifier.decode(item.inner()));
        }
        if (item.tag() == Filter.Substrings.TAG) {
            count(item.members().size(), depth);
            return substrings(item);
        }
        Filter.Relation relation = Arrays.stream(Filter.Relation.values())
                .filter(known -> known.tag == item.tag())
                .findFirst()
                .orElseThrow(() -> item.unexpected("a filter item"));
        return new Filter.Comparison(relation, AttributeValue.decode(item));
    }

    private static Filter substrings(Ber item) throws MalformedPdu {
        Identifier attribute =
                AttributeValue.decode(item.member(0, "substring")).id();
        List<Ber> pieces = item.members();
        Ber start = null;
        Ber end = null;
        List<Ber> middle = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Ber piece = pieces.get(i);
            AttributeValue asserted = AttributeValue.decode(piece);
            if (!asserted.id().equals(attribute)) {
                throw new MalformedPdu("substrings of several attributes");
            } else if (piece.tag() == Filter.Substrings.INITIAL && i == 0) {
                start = asserted.value();
            } else if (piece.tag() == Filter.Substrings.FINAL && i == pieces.size() - 1) {
                end = asserted.value();
            } else {
                piece.expect(Filter.Substrings.ANY, "a substring in this place");
                middle.add(asserted.value());
            }
        }
        return new Filter.Substrings(attribute, start, List.copyOf(middle), end);
    }
}
