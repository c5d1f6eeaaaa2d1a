package dev.signalbox.config.ini;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One "key = value" line.
 *
 * @param text all that follows the separator, trimmed
 */
record Entry(int line, String key, String text) {
    private static final Pattern QUOTED =
            Pattern.compile("(?:\"([^\"]*+)\"|'([^']*+)'|“([^”]*+)”|‘([^’]*+)’)\\h*+(?:[;#].*)?", Pattern.DOTALL);

    /** A # that runs straight into text, as in "Room #4", starts no comment. */
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\h)(?:;|#(?:\\h|$))");

    /** Without its quotes or its comment. */
    String value() {
        Matcher comment = COMMENT.matcher(text);
        return QUOTED.matcher(text).matches() || !comment.find()
                ? literal()
                : IniSyntax.trim(text.substring(0, comment.start()));
    }

    /** As a secret is read: only enclosing quotes mean anything. */
    String literal() {
        Matcher quoted = QUOTED.matcher(text);
        if (quoted.matches()) {
            for (int group = 1; group <= quoted.groupCount(); group++) {
                if (quoted.group(group) != null) {
                    return quoted.group(group);
                }
            }
        }
        return text;
    }
}
