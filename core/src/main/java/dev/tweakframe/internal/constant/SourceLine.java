package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of source with a number in it, from {@code start} to just before {@code end}. */
public record SourceLine(String text, int start, int end) {
    /** About as many characters as the label column of a dialog shows. */
    private static final int LABEL_LENGTH = 36;

    private static final Pattern MODIFIERS = Pattern.compile("^(?:(?:public|protected|private|static|final) )+");
    private static final Pattern DECLARED_TYPE = Pattern.compile("^[\\w.<>\\[\\]]+ (?=\\w+ ?=[^=])");
    private static final Pattern NAME_START = Pattern.compile("(?<!\\w)\\p{L}");
    private static final Pattern LINE_END = Pattern.compile("\\s*[;{]?\\s*(?://.*)?$");

    /** The code around the number, with the number marked: {@code vel.x *= ‹0.9f›}. */
    public String label() {
        String before = MODIFIERS.matcher(text.substring(0, start)).replaceFirst("");
        String after = LINE_END.matcher(text.substring(end)).replaceFirst("");
        int room = Math.max(12, LABEL_LENGTH - (end - start) - 2);
        // What comes before a number usually says more about it than what comes after.
        int keptBefore = Math.min(before.length(), room - Math.min(after.length(), room / 4));
        return ending(before, keptBefore)
                + '‹'
                + text.substring(start, end)
                + '›'
                + Texts.cut(after, room - keptBefore);
    }

    /** Shortens code at its start. The type of a variable goes first, and no name is cut unless it is the only one. */
    private static String ending(String code, int length) {
        String shorter = code.length() > length ? DECLARED_TYPE.matcher(code).replaceFirst("") : code;
        if (shorter.length() <= length) {
            return shorter;
        }
        int cut = shorter.length() - length + 1;
        Matcher name = NAME_START.matcher(shorter);
        return '…' + shorter.substring(name.find(cut) ? name.start() : cut).stripLeading();
    }
}
