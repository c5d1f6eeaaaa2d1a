package dev.signalbox.atm.q2931;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The information elements of a message, in order. Immutable. */
public final class Elements implements Iterable<Element> {
    public static final Elements NONE = new Elements(new Element[0]);

    /** Enough that a list for an ordinary SETUP never has to grow. */
    public static final int USUAL_MOST = 16;

    private final Element[] all;

    private Elements(Element[] owned) {
        all = owned;
    }

    public static Elements of(Element... elements) {
        return new Elements(elements.clone());
    }

    public static Elements of(List<Element> elements) {
        return elements.isEmpty() ? NONE : new Elements(elements.toArray(NONE.all));
    }

    public boolean isEmpty() {
        return all.length == 0;
    }

    public boolean has(ElementType<?> type) {
        return first(type) != null;
    }

    /** The first of this type as it arrived, valid or not. */
    public @Nullable Element first(ElementType<?> type) {
        int index = indexOf(type.id());
        return index < 0 ? null : all[index];
    }

    /** The meaning of the first of this type; null if there is none, or it is invalid. */
    public <T> @Nullable T find(ElementType<T> type) {
        Element element = first(type);
        return element == null ? null : element.as(type);
    }

    /** For a mandatory element of a message that has been screened. */
    public <T> T get(ElementType<T> type) {
        return Objects.requireNonNull(find(type), type.meaning().getName());
    }

    /** With this element in place of the first of its type, or else at the end. */
    public Elements with(Element element) {
        int index = indexOf(element.id());
        if (index < 0) {
            return plus(element);
        }
        Element[] changed = all.clone();
        changed[index] = element;
        return new Elements(changed);
    }

    public Elements plus(Element element) {
        Element[] longer = Arrays.copyOf(all, all.length + 1);
        longer[all.length] = element;
        return new Elements(longer);
    }

    public Elements without(ElementType<?> type) {
        return has(type) ? keep(element -> element.id() != type.id()) : this;
    }

    public Elements keep(Predicate<Element> wanted) {
        return map(element -> wanted.test(element) ? element : null);
    }

    /** Replaces each element, and drops those that become null. */
    public Elements map(Function<Element, @Nullable Element> change) {
        Element[] changed = new Element[all.length];
        int count = 0;
        for (Element element : all) {
            Element replacement = change.apply(element);
            if (replacement != null) {
                changed[count++] = replacement;
            }
        }
        return new Elements(count == all.length ? changed : Arrays.copyOf(changed, count));
    }

    public List<Element> toList() {
        return List.of(all);
    }

    @Override
    public Iterator<Element> iterator() {
        return Arrays.asList(all).iterator();
    }

    private int indexOf(int id) {
        for (int i = 0; i < all.length; i++) {
            if (all[i].id() == id) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Elements that && Arrays.equals(all, that.all);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(all);
    }

    @Override
    public String toString() {
        return Arrays.toString(all);
    }
}
