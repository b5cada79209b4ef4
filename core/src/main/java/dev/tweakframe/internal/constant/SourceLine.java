package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.text.Texts;
import java.util.regex.Pattern;

/** A line of source with a number in it, from {@code start} to just before {@code end}. */
public record SourceLine(String text, int start, int end) {
    /** About as many characters as the label column of a dialog shows. */
    private static final int LABEL_LENGTH = 36;

    private static final Pattern MODIFIERS = Pattern.compile("^(?:(?:public|protected|private|static|final) )+");
    private static final Pattern LINE_END = Pattern.compile("\\s*[;{]?\\s*(?://.*)?$");

    /** The code around the number, with the number marked: {@code vel.x *= ‹0.9f›}. */
    public String label() {
        String before = MODIFIERS.matcher(text.substring(0, start)).replaceFirst("");
        String after = LINE_END.matcher(text.substring(end)).replaceFirst("");
        int room = Math.max(12, LABEL_LENGTH - (end - start) - 2);
        // What comes before a number usually says more about it than what comes after.
        int keptBefore = Math.min(before.length(), room - Math.min(after.length(), room / 4));
        if (keptBefore < before.length()) {
            before = '…' + before.substring(before.length() - keptBefore + 1).stripLeading();
        }
        return before + '‹' + text.substring(start, end) + '›' + Texts.cut(after, room - keptBefore);
    }
}
