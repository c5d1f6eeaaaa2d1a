package dev.signalbox.cmip.testing;

/** Layouts of what a manager sends and expects, taken from the standards. */
public final class Pdus {
    public static final String CR = "0300000e 09e0 0000 0001 00 c0010b";
    public static final String CC = "0300000e 09d0 0001 0002 00 c0010b";
    public static final String ACSE_CONTEXT = "30{02{01} 06{52010001} 30{06{5101}}}";
    public static final String CMIP_CONTEXT = "30{02{03} 06{59010104} 30{06{5101}}}";
    public static final String ALL_UNITS = "30{80{0640} 81{03e8}}";
    public static final String SESSION_TERMS = "05(13(00) 16(02)) 14(0002)";
    public static final String FINISH = "09(c1(61{30{02{01} a0{62{80{00}}}}}))";
    public static final String DISCONNECT = "0a(c1(61{30{02{01} a0{63{80{00}}}}}))";
    public static final String USER_ABORT = "19(11(03) c1(a0{a0{30{02{01} 06{5101}} 30{02{03} 06{5101}}}"
            + "61{30{02{01} a0{64{80{00} be{28{02{03} a0{30{80{00}}}}}}}}}}))";

    /** The contents of the identifiers 2.9.3.2, 2.13.0.3 and 1.3.6.1.4.1.32473.10. */
    public static final String X721 = "590302";

    public static final String IDRP = "5d0003";
    public static final String OWN = "2b0601040181fd590a";

    public static final String SYSTEM = "80{" + X721 + "030d}";
    public static final String DISCRIMINATOR = "80{" + X721 + "0304}";
    public static final String IDRP_CONFIG = "80{" + IDRP + "0301}";
    public static final String ADJACENT_BIS = "80{" + IDRP + "0302}";
    public static final String ENTITY_NAME =
            "31{30{06{590305070b} 19{'NetworkSubsystem'}}} 31{30{06{5903050700} 19{'NetworkEntity'}}}";

    private Pdus() {}

    public static String authentication(String password) {
        return "8a{0780} 8b{520301} ac{80{'" + password + "'}}";
    }

    /** @param fields what stands between the application context and the user information */
    public static String aarq(String fields, String cmipUserInfo) {
        return "60{a1{06{59000002}} %s be{28{06{5101} 02{03} a0{%s}}}}".formatted(fields, cmipUserInfo);
    }

    public static String cp(String contexts, String aarq) {
        return "31{a0{80{01}} a2{a4{%s} 61{30{02{01} a0{%s}}}}}".formatted(contexts, aarq);
    }

    public static String connect(String aarq) {
        return "0d(%s c1(%s))".formatted(SESSION_TERMS, cp(ACSE_CONTEXT + CMIP_CONTEXT, aarq));
    }

    public static String accept(String cmipUserInfo) {
        return "0e(%s c1(31{a0{80{01}} a2{%s}}))".formatted(SESSION_TERMS, answer(0, 0, cmipUserInfo));
    }

    public static String refusal(int result, int diagnostic, String cmipUserInfo) {
        return "0c(11(01) 32(02 30{%s}))".formatted(answer(result, diagnostic, cmipUserInfo));
    }

    public static String data(String apdu) {
        return "0100 0100 61{30{02{03} a0{" + apdu + "}}}";
    }

    public static String invoke(long id, int operation, String argument) {
        return "a1{02{%s} 02{%02x} %s}".formatted(Layout.number(id), operation, argument);
    }

    public static String linked(long id, long linkedId, String reply) {
        return "a1{02{%s} 80{%s} 02{02} %s}".formatted(Layout.number(id), Layout.number(linkedId), reply);
    }

    public static String result(long id) {
        return "a2{02{%s}}".formatted(Layout.number(id));
    }

    public static String result(long id, int operation, String value) {
        return "a2{02{%s} 30{02{%02x} %s}}".formatted(Layout.number(id), operation, value);
    }

    public static String error(long id, int error, String parameter) {
        return "a3{02{%s} 02{%02x} %s}".formatted(Layout.number(id), error, parameter);
    }

    public static String idrpAttribute(int number) {
        return "80{%s 07 %02x}".formatted(IDRP, number);
    }

    public static String x721Attribute(int number) {
        return "80{%s 07 %02x}".formatted(X721, number);
    }

    public static String routerName(String net) {
        return "a4{%s 31{30{06{%s 0732} 04{%s}}}}".formatted(ENTITY_NAME, IDRP, net);
    }

    public static String adjacencyName(String routerNet, String net) {
        return "a4{%s 31{30{06{%s 0732} 04{%s}}} 31{30{06{%s 0703} 04{%s}}}}"
                .formatted(ENTITY_NAME, IDRP, routerNet, IDRP, net);
    }

    public static String discriminatorName(long id) {
        return "a4{31{30{06{%s 0701} 02{%s}}}}".formatted(X721, Layout.number(id));
    }

    private static String answer(int result, int diagnostic, String cmipUserInfo) {
        String information = cmipUserInfo.isEmpty() ? "" : "be{28{02{03} a0{" + cmipUserInfo + "}}}";
        return ("a5{30{80{00} 81{5101}} 30{80{00} 81{5101}}}"
                        + "61{30{02{01} a0{61{a1{06{59000002}} a2{02{%02x}} a3{a1{02{%02x}}} %s}}}}")
                .formatted(result, diagnostic, information);
    }
}
