package dev.signalbox.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutputTest {
    private final StringWriter printed = new StringWriter();

    @Test
    void columnsLineUpAndControlCharactersAreOnlyShown() {
        new TextTable()
                .row("name", "state")
                .row("a\u001b[2J", "up")
                .row("b", "")
                .print(new PrintWriter(printed));

        assertThat(printed).hasToString("name        state\na\\u001b[2J  up\nb\n");
    }

    @Test
    void jsonEscapesWhateverTextHolds() {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("a\"b", Arrays.asList(1L, true, null, new BigDecimal("9E+1")));
        members.put("c", "\\\né");

        assertThat(Json.of(members)).isEqualTo("{\"a\\\"b\": [1, true, null, 90], \"c\": \"\\\\\\u000a\\u00e9\"}");
    }

    @Test
    void aStreamedArrayIsWholeWithOrWithoutItems() {
        new Json.Array(new PrintWriter(printed)).close();
        try (var array = new Json.Array(new PrintWriter(printed))) {
            array.add(1);
            array.add("two");
        }

        assertThat(printed).hasToString("[]\n[\n  1,\n  \"two\"\n]\n");
    }
}
