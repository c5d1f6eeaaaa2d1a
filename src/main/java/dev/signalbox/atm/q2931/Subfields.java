package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A run of identifiers, each followed by a value whose width it implies. Several elements are built this way. */
public record Subfields(List<Field> fields) {
    public static final int ABSENT = -1;
    public static final Subfields NONE = new Subfields(List.of());

    /** One identifier and its value. */
    public record Field(int id, int value) {}

    public Subfields {
        fields = List.copyOf(fields);
    }

    /** With no length octets, an identifier that has no width ({@link #ABSENT}) spoils the whole element. */
    static Subfields read(WireReader in, IntUnaryOperator widths) throws MalformedPdu {
        List<Field> fields = new ArrayList<>();
        while (in.hasRemaining()) {
            int id = in.u8("subfield identifier");
            int width = widths.applyAsInt(id);
            if (width == ABSENT || valueOf(fields, id) != ABSENT) {
                throw new MalformedPdu("subfield " + id + " is unknown or repeated");
            }
            int value = 0;
            for (int i = 0; i < width; i++) {
                value = (value << Byte.SIZE) | in.u8("subfield value");
            }
            fields.add(new Field(id, value));
        }
        return new Subfields(fields);
    }

    WireWriter write(WireWriter out, IntUnaryOperator widths) {
        for (Field field : fields) {
            out.u8(field.id());
            for (int i = widths.applyAsInt(field.id()) - 1; i >= 0; i--) {
                out.u8((field.value() >> (i * Byte.SIZE)) & 0xFF);
            }
        }
        return out;
    }

    public int get(int id) {
        return valueOf(fields, id);
    }

    public boolean has(int id) {
        return get(id) != ABSENT;
    }

    /** With this value set, in identifier order; or unchanged if the value is {@link #ABSENT}. */
    public Subfields with(int id, int value) {
        if (value == ABSENT) {
            return this;
        }
        List<Field> changed = new ArrayList<>(fields.size() + 1);
        int place = 0;
        for (Field field : fields) {
            if (field.id() != id) {
                changed.add(field);
                place = field.id() < id ? changed.size() : place;
            }
        }
        changed.add(place, new Field(id, value));
        return new Subfields(changed);
    }

    Subfields renamed(IntUnaryOperator newId) {
        return new Subfields(fields.stream()
                .map(field -> new Field(newId.applyAsInt(field.id()), field.value()))
                .sorted(Comparator.comparingInt(Field::id))
                .toList());
    }

    private static int valueOf(List<Field> fields, int id) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.id() == id) {
                return field.value();
            }
        }
        return ABSENT;
    }
}
