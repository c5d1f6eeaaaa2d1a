package dev.signalbox.cmip.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.cmip.schema.Timers;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final String UPDATES = Pdus.idrpAttribute(44);
    private static final String NET = Pdus.idrpAttribute(3);

    @Test
    void theAttributeStandsOnTheLeftForPeopleAndOnTheRightInCmip() {
        assertThat(hex("updatesIn >= 5")).isEqualTo(Layout.hex("a8{a3{%s 02{05}}}", UPDATES));
        assertThat(hex("updates-in<=5")).isEqualTo(Layout.hex("a8{a2{%s 02{05}}}", UPDATES));
        assertThat(hex("UPDATESIN > 5"))
                .isEqualTo(Layout.hex("a9{a8{a3{%1$s 02{05}}} ab{a8{a0{%1$s 02{05}}}}}", UPDATES));
        assertThat(hex("bisRDC contains 49.01"))
                .isEqualTo(Layout.hex("a8{a5{%s 31{04{4901}}}}", Pdus.idrpAttribute(5)));
        assertThat(hex("bisRDC within {}")).isEqualTo(Layout.hex("a8{a6{%s 31{}}}", Pdus.idrpAttribute(5)));
    }

    @Test
    void andBindsTighterThanOr() {
        assertThat(hex("false or not true and present(bisNet)"))
                .isEqualTo(Layout.hex("aa{aa{} a9{ab{a9{}} a8{a4{%s}}}}", NET));
    }

    @Test
    void asterisksMakeSubstringsUnlessQuoted() {
        assertThat(hex("bisNet = 47*00*01"))
                .isEqualTo(Layout.hex("a8{a1{a0{%1$s 04{47}} a1{%1$s 04{00}} a2{%1$s 04{01}}}}", NET));
        assertThat(hex("subsystemId = \"a*\"")).isEqualTo(Layout.hex("a8{a0{80{590305070b} 19{'a*'}}}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "state | open-sent | 0a{03}",
                "multiExit | true | 01{ff}",
                "holdTimer | 1.5 | 30{81{ff} 82{0f}}",
                "bisPeerSNPAs | {127.0.0.1:4754, aabb} | 31{04{7f0000011292} 04{aabb}}",
                "internalSystems | {nETS={}, nSAPs={49.10/12, default}} | 30{31{} 31{03{044910} 03{00}}}",
                "rdcConfig | {{confed=1, confedID=49.01, subordinateRDCs={49.02}}} | 31{30{02{01} 04{4901} 30{04{4902}}}}",
                "objectClass | adjacentBIS | 80{5d00030302}",
                "discriminatorId | 7 | 02{07}",
                "discriminatorId | \"night shift\" | 19{'night shift'}",
                "destination | 1.2.3 | 06{2a03}",
                "notificationBISerrorsubcode | badPeerRD | 80{04}",
                "managedObjectInstance | /discriminatorId=1 | a4{31{30{06{5903020701} 02{01}}}}",
                "discriminatorConstruct | not (true or state = closed) | ab{aa{a9{} a8{a0{80{5d00030729} 0a{00}}}}}",
                "discriminatorConstruct | bisNet = 47*00* | a8{a1{a0{80{5d00030703} 04{47}} a1{80{5d00030703} 04{00}}}}",
            },
            quoteCharacter = '`')
    void whatIsPrintedReadsBackAsTheSameValue(String label, String text, String layout) throws MalformedPdu {
        AttributeValue parsed = ValueParser.parsePair(label + "=" + text);
        Syntax syntax = Schema.find(label, Attribute.class).orElseThrow().syntax();

        assertThat(parsed.value()).hasToString(Layout.hex(layout));
        assertThat(syntax.canonical(
                        ValueParser.parsePair(ValueText.printPair(parsed)).value()))
                .isEqualTo(syntax.canonical(parsed.value()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stat = closed | did you mean state?",
                "state = up | expected one of closed, open-recv",
                "state closed | expected =, !=",
                "(state = closed | expected ')' but found the end",
                "state = closed closed | expected the end",
                "updatesIn = many | whole number",
                "updatesIn = 1* | cannot be matched",
                "bisNet = 4 | whole octets",
                "state ! closed | cannot read",
            })
    void aMistakeIsExplained(String filter, String message) {
        assertThatThrownBy(() -> FilterParser.parse(filter))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aValueOfTheWrongTypeIsShownInHex() {
        assertThat(ValueText.print(IdrpDefinitions.STATE.is(Ber.integer(2)))).isEqualTo("#020102");
    }

    @Test
    void aTimerKeepsTheDigitsThatFit() {
        assertThat(Timers.encode(Duration.ofMillis(899_999))).hasToString(Layout.hex("30{81{ff} 82{2327}}"));
    }

    private static String hex(String filter) {
        return FilterParser.parse(filter).encode().toString();
    }
}
