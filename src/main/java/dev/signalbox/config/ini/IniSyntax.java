package dev.signalbox.config.ini;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.configuration2.INIConfiguration;
import org.apache.commons.configuration2.ex.ConfigurationException;
import org.apache.commons.configuration2.tree.ImmutableNode;
import org.apache.commons.lang3.StringUtils;

/**
 * Splits INI text into sections with Commons Configuration. Left to itself that library merges repeated sections,
 * accepts any stray line, cuts a passphrase at a quote or a semicolon, and keeps no line numbers. So each line is
 * checked first, and each value goes through it percent-encoded, behind its line number.
 */
final class IniSyntax {
    record Block(int line, String kind, String name, List<Entry> entries) {}

    private static final int MAX_LINE_LENGTH = 1 << 20;
    private static final Pattern HEADER = Pattern.compile("\\[([^\\]]*+)]\\h*+(?:[;#].*)?", Pattern.DOTALL);
    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z][-\\w.\\h]{0,127}+)[=:](.*)", Pattern.DOTALL);
    private static final String BLANKS = " \t\f\u00a0\u2007\u202f\u200b\u3000";

    private final BiConsumer<Integer, String> faults;
    private final Map<String, Block> blockByLine = new HashMap<>();
    private final StringBuilder checked = new StringBuilder();

    private IniSyntax(BiConsumer<Integer, String> faults) {
        this.faults = faults;
    }

    /** @param faults told each faulty line's number and what is wrong, but never its text, which may be a secret */
    static List<Block> parse(String text, BiConsumer<Integer, String> faults) {
        var syntax = new IniSyntax(faults);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            syntax.check(++number, trim(line));
        }
        return syntax.blocks();
    }

    static String trim(String text) {
        return StringUtils.strip(text, BLANKS);
    }

    private void check(int number, String line) {
        if (line.isEmpty() || line.startsWith(";") || line.startsWith("#")) {
            return;
        }
        Matcher header = HEADER.matcher(line);
        Matcher assignment = ASSIGNMENT.matcher(line);
        if (line.length() > MAX_LINE_LENGTH) {
            faults.accept(number, "this line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        } else if (header.matches()) {
            openSection(number, trim(header.group(1)));
        } else if (line.startsWith("[")) {
            faults.accept(number, "expected a section header, such as [agent] or [neighbor paris]");
        } else if (!assignment.matches()) {
            faults.accept(number, "expected key = value, a [section] or a ; comment");
        } else if (blockByLine.isEmpty()) {
            faults.accept(number, "this key stands before any [section]");
        } else {
            String value = URLEncoder.encode(trim(assignment.group(2)), UTF_8);
            checked.append(normalised(assignment.group(1)) + "=" + number + "|" + value + "\n");
        }
    }

    private void openSection(int number, String title) {
        if (title.indexOf(TextFile.UNDECODABLE) >= 0) {
            faults.accept(number, "this line " + TextFile.SAVE_AS_UTF_8);
        }
        String[] words = title.split("\\h", 2);
        String name = words.length > 1 ? new Entry(number, "", trim(words[1])).literal() : "";
        blockByLine.put(String.valueOf(number), new Block(number, normalised(words[0]), name, List.of()));
        checked.append("[").append(number).append("]\n");
    }

    private List<Block> blocks() {
        var ini = new INIConfiguration();
        ini.setSeparatorUsedInInput("=");
        ini.setCommentLeadingCharsUsedInInput("");
        try {
            ini.read(new StringReader(checked.toString()));
        } catch (ConfigurationException | IOException impossible) {
            throw new IllegalStateException("checked INI text was refused", impossible);
        }
        // Nodes are read directly, which leaves out interpolation and the library's key expressions.
        List<Block> blocks = new ArrayList<>();
        for (ImmutableNode section : ini.getNodeModel().getNodeHandler().getRootNode()) {
            Block header = Objects.requireNonNull(blockByLine.get(section.getNodeName()));
            blocks.add(new Block(
                    header.line,
                    header.kind,
                    header.name,
                    section.getChildren().stream().map(IniSyntax::entry).toList()));
        }
        return blocks;
    }

    private static Entry entry(ImmutableNode node) {
        String[] lineAndValue = ((String) node.getValue()).split("\\|", 2);
        return new Entry(
                Integer.parseInt(lineAndValue[0]), node.getNodeName(), URLDecoder.decode(lineAndValue[1], UTF_8));
    }

    private static String normalised(String word) {
        return trim(word).toLowerCase(Locale.ROOT).replaceAll("[_\\h]+", "-");
    }
}
