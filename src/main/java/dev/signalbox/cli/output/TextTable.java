package dev.signalbox.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Rows of text in aligned columns. Control characters in a cell are shown, never obeyed. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Text from a peer, made safe for a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found -> "\\\\u%04x".formatted(found.group().codePointAt(0)));
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        List<String> shown = cells.stream().map(TextTable::printable).toList();
        for (int column = 0; column < shown.size(); column++) {
            if (column == widths.size()) {
                widths.add(0);
            }
            widths.set(column, Math.max(widths.get(column), shown.get(column).length()));
        }
        rows.add(shown);
        return this;
    }

    public void print(PrintWriter out) {
        for (List<String> row : rows) {
            var line = new StringJoiner(GAP);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.add(column == row.size() - 1 ? cell : cell + " ".repeat(widths.get(column) - cell.length()));
            }
            out.print(line.toString().stripTrailing() + "\n");
        }
        out.flush();
    }
}
