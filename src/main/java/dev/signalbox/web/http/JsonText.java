package dev.signalbox.web.http;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes public records as JSON objects. Their component names are therefore part of the published interface, and so
 * are enum constants: OPEN_SENT is written "open-sent".
 */
public final class JsonText {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final StringBuilder out = new StringBuilder();

    private JsonText() {}

    public static String of(Record value) {
        var json = new JsonText();
        json.object(value);
        return json.out.toString();
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void value(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else if (value instanceof String text) {
            string(text);
        } else if (value instanceof Enum<?> constant) {
            string(word(constant));
        } else if (value instanceof List<?> items) {
            array(items);
        } else {
            object((Record) value);
        }
    }

    private void object(Record value) {
        String separator = "";
        out.append('{');
        for (RecordComponent component : COMPONENTS.get(value.getClass())) {
            out.append(separator).append('"').append(component.getName()).append("\":");
            try {
                value(component.getAccessor().invoke(value));
            } catch (ReflectiveOperationException notPublic) {
                throw new IllegalArgumentException("cannot read " + component, notPublic);
            }
            separator = ",";
        }
        out.append('}');
    }

    private void array(List<?> items) {
        String separator = "";
        out.append('[');
        for (Object item : items) {
            out.append(separator);
            value(item);
            separator = ",";
        }
        out.append(']');
    }

    /** Markup is escaped too, so that it stays text even where the JSON is mistaken for a page. */
    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each < ' ' || each > '~' || "\"\\<>&".indexOf(each) >= 0) {
                out.append("\\u%04x".formatted((int) each));
            } else {
                out.append(each);
            }
        }
        out.append('"');
    }
}
