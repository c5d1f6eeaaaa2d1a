package dev.signalbox.web.listing;

import dev.signalbox.web.http.BadRequest;
import dev.signalbox.web.http.JsonText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words that must all occur in a row. Letter case and dots are ignored, so an address matches however it is dotted. */
public final class Search {
    static final int MAX_LENGTH = 200;
    static final int MAX_WORDS = 8;

    private final List<String> words;
    private final StringBuilder text = new StringBuilder();

    Search(String query) throws BadRequest {
        words = Arrays.stream(fold(query).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
        if (query.length() > MAX_LENGTH || words.size() > MAX_WORDS) {
            throw new BadRequest("a search has at most " + MAX_WORDS + " words and " + MAX_LENGTH + " characters");
        }
    }

    boolean matches(Line line) {
        if (words.isEmpty()) {
            return true;
        }
        text.setLength(0);
        line.offer(this);
        String folded = fold(text.toString());
        for (String word : words) {
            if (!folded.contains(word)) {
                return false;
            }
        }
        return true;
    }

    Search in(@Nullable String field) {
        if (field != null) {
            text.append(field).append(' ');
        }
        return this;
    }

    Search in(@Nullable Enum<?> field) {
        return field == null ? this : in(JsonText.word(field));
    }

    Search in(List<String> fields) {
        fields.forEach(this::in);
        return this;
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace(".", "");
    }
}
