package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.model.FileAnalysis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks at Java text without parsing it. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("""
            (?<comment>//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)\
            |"{3}(?s:.*?)"{3}|"(?:[^"\\\\\\r\\n]++|\\\\.)*+"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'\
            |(?<number>0[xX](?:[pP][+-]|[\\w.])*+|\\.?\\d(?:[eE][+-]|[\\w.])*+)\
            |(?<name>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)\
            |->|\\S""");

    /** A minus sign that belongs to the number after it, because no operand comes before it. */
    private static final Pattern SIGN = Pattern.compile("(?:(?<![\\w)\\]#])|(?<=\\breturn|\\byield))-#");

    private static final Pattern BRACKETED = Pattern.compile("(?<=[-)])\\(#\\)");

    private Tokens() {}

    /**
     * Code without its layout, comments, numbers and nested bodies: {@code vel.x *= -0.9f;} gives {@code vel.x*=#}.
     * Preset paths hold shapes, so what this returns must never change.
     */
    static String shape(String code) {
        StringBuilder shape = new StringBuilder();
        String previous = "";
        int bodyDepth = 0;
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            String text = token.group("number") != null ? "#" : token.group();
            if (token.group("comment") != null) {
                continue;
            } else if (text.equals("{") && (bodyDepth > 0 || previous.equals(")") || previous.equals("->"))) {
                bodyDepth++;
            } else if (bodyDepth > 0) {
                bodyDepth -= text.equals("}") ? 1 : 0;
            } else if (!text.equals(";")) {
                shape.append(token.group("name") != null && isName(previous) ? " " : "")
                        .append(text);
            }
            previous = text;
        }
        // Write to source may add a sign, and parentheses around it.
        return BRACKETED.matcher(SIGN.matcher(shape).replaceAll("#")).replaceAll("#");
    }

    private static boolean isName(String token) {
        return !token.isEmpty() && Character.isJavaIdentifierStart(token.charAt(0));
    }

    /** Code without its layout and comments. */
    static String compact(String code) {
        StringBuilder compact = new StringBuilder();
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            compact.append(token.group("comment") != null ? "" : token.group());
        }
        return compact.toString();
    }

    /** Each name in a part of a text, with the line on which it first stands there. */
    static List<FileAnalysis.Name> names(String text, int start, int end) {
        Map<String, FileAnalysis.Name> names = new LinkedHashMap<>();
        int line = 1;
        int counted = 0;
        for (Matcher token = TOKEN.matcher(text).region(start, end); token.find(); ) {
            for (; counted < token.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            if (token.group("name") != null) {
                names.putIfAbsent(token.group(), new FileAnalysis.Name(token.group(), line));
            }
        }
        return List.copyOf(names.values());
    }
}
