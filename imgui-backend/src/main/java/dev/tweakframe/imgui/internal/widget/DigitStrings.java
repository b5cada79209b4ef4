package dev.tweakframe.imgui.internal.widget;

import java.util.stream.IntStream;

/** Ready-made strings for every run of up to three digits, points and minus signs. ImGui takes text only as a string. */
final class DigitStrings {
    private static final String SYMBOLS = "-./0123456789";
    private static final int MAX_LENGTH = 3;

    /** Indexed by the run read as a number in base 14, in which the 13 symbols are the digits 1 to 13. */
    private static final String[] RUNS = new String[(int) Math.pow(SYMBOLS.length() + 1, MAX_LENGTH)];

    private static final String[] SINGLES =
            IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

    static {
        RUNS[0] = "";
        for (int code = 1; code < RUNS.length; code++) {
            int last = code % (SYMBOLS.length() + 1);
            RUNS[code] = last == 0 ? "" : RUNS[code / (SYMBOLS.length() + 1)] + SYMBOLS.charAt(last - 1);
        }
    }

    private DigitStrings() {}

    /** The longest ready-made string that starts at an index. */
    static String at(StringBuilder text, int start) {
        int code = 0;
        for (int i = start;
                i < Math.min(text.length(), start + MAX_LENGTH) && text.charAt(i) >= '-' && text.charAt(i) <= '9';
                i++) {
            code = code * (SYMBOLS.length() + 1) + text.charAt(i) - '-' + 1;
        }
        return code != 0 ? RUNS[code] : SINGLES[text.charAt(start) < SINGLES.length ? text.charAt(start) : '?'];
    }
}
