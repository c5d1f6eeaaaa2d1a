package dev.signalbox.atm.q2931;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The last few elements of each type that one link received. Calls mostly repeat one another's, so handing back the
 * earlier one saves decoding it again and lets the calls share it.
 */
public final class RecentElements implements UnaryOperator<Element> {
    private static final int EACH_TYPE = 2;
    private static final int LONGEST_KEPT = TransitList.TYPE.maxLength();

    private final @Nullable Element[] recent = new Element[256 * EACH_TYPE];

    @Override
    public Element apply(Element element) {
        if (element.isTruncated() || element.length() > LONGEST_KEPT) {
            return element;
        }
        int first = element.id() * EACH_TYPE;
        for (int i = first; i < first + EACH_TYPE; i++) {
            Element earlier = recent[i];
            if (earlier != null && earlier.equals(element)) {
                return earlier;
            }
        }
        System.arraycopy(recent, first, recent, first + 1, EACH_TYPE - 1);
        recent[first] = element;
        return element;
    }
}
