package dev.tweakframe.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small helpers for messages. */
public final class Texts {
    private static final int MAX_QUOTE_LENGTH = 60;

    private Texts() {}

    /** The text in quotes, cut if it is too long for a message. */
    public static String quote(String text) {
        return '"' + cut(text, MAX_QUOTE_LENGTH) + '"';
    }

    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + '…';
    }

    /** The content of a string literal, in the escapes that Java and JSON share. */
    public static String escape(String text, IntPredicate alsoEscaped) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(character -> {
            int known = "\"\\\n\r\t".indexOf(character);
            if (known >= 0) {
                out.append('\\').append("\"\\nrt".charAt(known));
            } else if (character < ' ' || alsoEscaped.test(character)) {
                Character.toString(character)
                        .chars()
                        .forEach(unit -> out.append('\\').append(String.format(Locale.ROOT, "u%04x", unit)));
            } else {
                out.appendCodePoint(character);
            }
        });
        return out.toString();
    }

    public static String withArticle(String noun) {
        return (noun.matches("(?is)[aeio].*") ? "an " : "a ") + noun;
    }

    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** A sentence that names the candidates most like a name that was not found. */
    public static String suggest(String name, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "There are none.";
        }
        String wanted = cut(name, MAX_QUOTE_LENGTH).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .distinct()
                .map(each -> Map.entry(
                        each, distance(wanted, cut(each, MAX_QUOTE_LENGTH).toLowerCase(Locale.ROOT))))
                .sorted(Map.Entry.comparingByValue())
                .limit(3)
                .map(near -> quote(near.getKey()))
                .collect(Collectors.joining(", ", "Nearest: ", "."));
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
