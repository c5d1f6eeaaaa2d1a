package dev.signalbox.cmip.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts what a person typed into words, quoted strings and punctuation. A fault is an IllegalArgumentException. */
final class Tokens {
    private static final String WORD = "[^\\s{}(),=!<>\"]+";
    private static final Pattern PLAIN_WORD = Pattern.compile(WORD);
    private static final Pattern TOKEN =
            Pattern.compile("\\G\\s*(?:\"((?:[^\"]|\"\")*+)\"|(" + WORD + ")|(!=|<=|>=|==|[{}(),=<>]))");

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private enum Kind {
        QUOTED,
        WORD,
        MARK
    }

    private record Token(Kind kind, String text) {}

    Tokens(String text) {
        Matcher next = TOKEN.matcher(text);
        int end = 0;
        while (next.find()) {
            if (next.group(1) != null) {
                tokens.add(new Token(Kind.QUOTED, next.group(1).replace("\"\"", "\"")));
            } else {
                tokens.add(new Token(
                        next.group(2) != null ? Kind.WORD : Kind.MARK,
                        next.group().strip()));
            }
            end = next.end();
        }
        if (!text.substring(end).isBlank()) {
            throw new IllegalArgumentException(
                    "cannot read '" + text.substring(end).strip() + "'");
        }
    }

    /** The text as one token. */
    static String quote(String text) {
        return PLAIN_WORD.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Whether this keyword or mark comes next. */
    boolean sees(String expected) {
        return position < tokens.size()
                && tokens.get(position).kind() != Kind.QUOTED
                && tokens.get(position).text().equalsIgnoreCase(expected);
    }

    /** Whether a word with a wildcard comes next. In quotes, an asterisk is only itself. */
    boolean seesPattern() {
        return position < tokens.size()
                && tokens.get(position).kind() == Kind.WORD
                && tokens.get(position).text().contains("*");
    }

    boolean take(String expected) {
        boolean seen = sees(expected);
        position += seen ? 1 : 0;
        return seen;
    }

    void expect(String mark) {
        if (!take(mark)) {
            throw expected("'" + mark + "'");
        }
    }

    String word(String what) {
        if (position >= tokens.size() || tokens.get(position).kind() == Kind.MARK) {
            throw expected(what);
        }
        return tokens.get(position++).text();
    }

    /** Items between commas and in braces. A single item needs no braces. */
    <T> List<T> list(Supplier<T> item) {
        if (!take("{")) {
            return List.of(item.get());
        }
        List<T> items = new ArrayList<>();
        while (!take("}")) {
            if (!items.isEmpty()) {
                expect(",");
            }
            items.add(item.get());
        }
        return items;
    }

    int position() {
        return position;
    }

    void backTo(int earlier) {
        position = earlier;
    }

    void expectEnd() {
        if (position < tokens.size()) {
            throw expected("the end");
        }
    }

    IllegalArgumentException expected(String what) {
        String found = position < tokens.size() ? "'" + tokens.get(position).text() + "'" : "the end";
        return new IllegalArgumentException("expected " + what + " but found " + found);
    }
}
