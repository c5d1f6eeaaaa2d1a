package dev.signalbox.cli.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers, truth values and null as JSON on one line. Anything else is written as a string. */
public final class Json {
    private Json() {}

    public static String of(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> string(String.valueOf(member.getKey())) + ": " + of(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Json::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return value == null || value instanceof Number || value instanceof Boolean
                ? String.valueOf(value)
                : string(value.toString());
    }

    /** All ASCII, so that it survives any terminal's encoding. */
    private static String string(String text) {
        var json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each == '"' || each == '\\') {
                json.append('\\').append(each);
            } else if (each < ' ' || each > '~') {
                json.append("\\u%04x".formatted((int) each));
            } else {
                json.append(each);
            }
        }
        return json.append('"').toString();
    }

    /** A JSON array that is written as its items come, one on each line. */
    public static final class Array implements AutoCloseable {
        private final PrintWriter out;
        private boolean empty = true;

        public Array(PrintWriter out) {
            this.out = out;
        }

        public void add(@Nullable Object item) {
            out.print((empty ? "[\n  " : ",\n  ") + of(item));
            empty = false;
        }

        @Override
        public void close() {
            out.println(empty ? "[]" : "\n]");
            out.flush();
        }
    }
}
