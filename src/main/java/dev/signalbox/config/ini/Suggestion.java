package dev.signalbox.config.ini;

import java.util.Collection;
import java.util.Comparator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What to say after "unknown". */
public final class Suggestion {
    private static final int MAX_COMPARED = 64;
    private static final int MAX_LISTED = 40;

    private Suggestion() {}

    /** "; did you mean NAME?" when a known name is close, and otherwise the known names, if they are few. */
    public static String forUnknown(String word, Collection<String> known) {
        String start = StringUtils.left(word, MAX_COMPARED);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(start, name)))
                .filter(name -> distance(start, name) <= Math.max(2, name.length() / 2) || name.contains(start))
                .map(name -> "; did you mean " + name + "?")
                .orElse(
                        known.isEmpty() || known.size() > MAX_LISTED
                                ? ""
                                : "; expected one of " + String.join(", ", known));
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(one, other);
    }
}
