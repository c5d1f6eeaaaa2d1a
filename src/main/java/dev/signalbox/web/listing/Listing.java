package dev.signalbox.web.listing;

import dev.signalbox.web.http.BadRequest;
import dev.signalbox.web.status.ShownNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Several views read one after another, a page at a time. A cursor names a view and a key, so the last page costs
 * what the first does, and rows that come or go meanwhile shift nothing.
 */
public record Listing(List<Source<?, ?>> sources) {
    public static final int USUAL_ROWS = 50;
    public static final int MAX_ROWS = 200;

    /** A search stops after so many rows, and gives a cursor to go on from. Other requests get their turn between. */
    static final int MAX_EXAMINED = 20_000;

    private static final Pattern CURSOR = Pattern.compile("([0-9]{1,4})_(.+)");
    private static final String NOT_A_CURSOR = "from takes the \"next\" of an earlier answer";

    /** Gives a node's share of a listing: the same views, in the same order, every time. */
    @FunctionalInterface
    public interface Sources {
        List<Source<?, ?>> of(ShownNode node);
    }

    /** @param next null once there is nothing left to examine */
    public record Page(List<Line> rows, @Nullable String next) {}

    /** @param cursor empty for the start */
    public Page page(String query, String cursor, int limit) throws BadRequest {
        var scan = new Scan(new Search(query), limit);
        int first = 0;
        String key = "";
        if (!cursor.isEmpty()) {
            Matcher parts = CURSOR.matcher(cursor);
            if (!parts.matches() || Integer.parseInt(parts.group(1)) >= sources.size()) {
                throw new BadRequest(NOT_A_CURSOR);
            }
            first = Integer.parseInt(parts.group(1));
            key = parts.group(2);
        }
        for (int index = first; index < sources.size(); index++) {
            String stoppedAt = scan.read(sources.get(index), index == first ? key : "");
            if (stoppedAt != null) {
                return new Page(scan.rows, index + "_" + stoppedAt);
            }
        }
        return new Page(scan.rows, null);
    }

    private static final class Scan {
        private final Search search;
        private final int limit;
        private final List<Line> rows = new ArrayList<>();
        private int examined;

        Scan(Search search, int limit) {
            this.search = search;
            this.limit = limit;
        }

        /** Gives the key of the first row that it left, or null if it read to the end. */
        <K, R> @Nullable String read(Source<K, R> source, String firstKey) throws BadRequest {
            Iterator<Map.Entry<K, R>> entries =
                    firstKey.isEmpty() ? source.view().all() : source.view().from(parse(source, firstKey));
            while (entries.hasNext()) {
                Map.Entry<K, R> entry = entries.next();
                if (rows.size() == limit || examined++ == MAX_EXAMINED) {
                    return source.key().print(entry.getKey());
                }
                Line line = source.line().apply(entry.getKey(), entry.getValue());
                if (search.matches(line)) {
                    rows.add(line);
                }
            }
            return null;
        }

        private static <K> K parse(Source<K, ?> source, String key) throws BadRequest {
            try {
                return source.key().parse(key);
            } catch (IllegalArgumentException forged) {
                throw new BadRequest(NOT_A_CURSOR);
            }
        }
    }
}
