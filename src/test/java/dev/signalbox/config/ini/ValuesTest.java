package dev.signalbox.config.ini;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.DayOfWeek;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Map<String, ValueType<?>> TYPES = Map.of(
            "duration", Values.DURATION,
            "endpoint", Values.ENDPOINT,
            "octet", Values.integer(0, 255),
            "name", Values.NAME,
            "days", Values.setOf(DayOfWeek.class, Values.choice(DayOfWeek.class)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration | 120 seconds             | 2m
            duration | 0.5s                    | 500ms
            duration | 1500us                  | 1500us
            duration | 0                       | 0s
            endpoint | [0:0:0:0:0:0:0:1]:161   | [::1]:161
            endpoint | [::ffff:127.0.0.1]:161  | 127.0.0.1:161
            endpoint | LOCALHOST:161           | 127.0.0.1:161
            octet    | +007                    | 7
            days     | Friday,MONDAY,          | monday, friday
            days     | None                    | none
            """)
    void printsThePlainestSpelling(String type, String written, String printed) {
        assertThat(reprint(TYPES.get(type), written)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration | 90                      | with its unit
            duration | -1s                     | with its unit
            duration | 999999999999d           | 290 years
            endpoint | 127.0.0.1               | ADDRESS:PORT
            endpoint | ::1:161                 | ADDRESS:PORT
            endpoint | 127.0.0.1:0             | from 1 to 65535
            endpoint | 127.0.0.256:161         | not an IP address
            endpoint | 127.0.0.010:161         | leading zero
            endpoint | nms.example:162         | not looked up
            octet    | 256                     | from 0 to 255
            octet    | 18446744073709551617    | from 0 to 255
            name     | ../elsewhere            | starting with a letter
            days     | monday, fryday          | at 'fryday': expected one of monday
            """)
    void saysWhatItExpected(String type, String written, String complaint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TYPES.get(type).parse(written))
                .withMessageContaining(complaint);
    }

    private static <T> String reprint(ValueType<T> type, String written) {
        return type.print(type.parse(written));
    }
}
