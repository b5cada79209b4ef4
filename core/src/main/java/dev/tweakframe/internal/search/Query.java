package dev.tweakframe.internal.search;

import java.util.List;
import java.util.Locale;

/** A few typed letters, and how well a name fits them. */
public final class Query {
    public static final int NO_MATCH = Integer.MAX_VALUE;

    /** The worst score of a name that has each word as it was typed, and not only its letters. */
    public static final int LITERAL = 3;

    private final String text;
    private final List<String> words;
    private final String letters;

    public Query(String typed) {
        text = fold(typed.strip());
        words = List.of(text.split("[\\s.]+"));
        letters = String.join("", words);
    }

    /** Whether a name has the typed text in it, in any letter case. */
    boolean isIn(String name) {
        return !text.isEmpty() && fold(name).contains(text);
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /**
     * Lower is better. The end of the query must match the label itself and not only the path above it, or every row
     * inside a match would match too.
     */
    public int score(String above, String label) {
        String name = fold(label);
        if (name.contains(text)) {
            return name.equals(text) ? 0 : name.startsWith(text) ? 1 : 2;
        }
        if (letters.isEmpty()) {
            return NO_MATCH;
        }
        String whole = fold(above) + " " + name;
        if (name.contains(words.get(words.size() - 1)) && words.stream().allMatch(whole::contains)) {
            return LITERAL;
        }
        if (unmatched(name, letters.length()) == 0) {
            return 4;
        }
        int rest = unmatched(name, letters.length());
        return letters.length() - rest >= 2 && unmatched(fold(above), rest) == 0 ? 5 : NO_MATCH;
    }

    /** Finds the first so many letters in a name, in order, from the back, and tells how many are left over. */
    private int unmatched(String name, int count) {
        int left = count;
        for (int at = name.length() - 1; at >= 0 && left > 0; at--) {
            left -= name.charAt(at) == letters.charAt(left - 1) ? 1 : 0;
        }
        return left;
    }
}
