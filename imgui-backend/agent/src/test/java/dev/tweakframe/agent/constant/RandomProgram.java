package dev.tweakframe.agent.constant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A seeded program of two classes, full of constants in the places where the compiler treats them specially. It can be
 * printed with other numbers, as someone would edit it, without any help from the code under test. Its numbers come from
 * a small set, so that many are equal by chance.
 */
final class RandomProgram {
    /** A number in the source. Each stands on a line of its own. {@code name} is empty for a literal. */
    static final class Hole {
        final String name;
        final String type;
        Object value;

        Hole(String name, String type, Object value) {
            this.name = name;
            this.type = type;
            this.value = value;
        }

        String text() {
            return value + (type.equals("float") ? "f" : type.equals("long") ? "L" : "");
        }
    }

    private static final List<String> NUMBERS = List.of("int", "long", "float", "double");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$([a-z]+)");
    private static final Pattern HOLE = Pattern.compile("#(\\d+)#");

    private static final List<String> STATEMENTS = List.of(
            "i += $int;",
            "i = $int; n++;",
            "l = $long; f *= $float;",
            "d = $double;",
            "if ($boolean) { f = $float; } else { i = $int; }",
            "if ($boolean) { $statement }",
            "for (int kID = 0; kID < ($int & 3); kID++) { $statement }",
            "out.append(\"v=\" + $float + $int + \",\" + $boolean);",
            "final float cID = $float; out.append(cID * $int);",
            "out.append(((java.util.function.DoubleSupplier) () -> $double).getAsDouble());",
            "new Runnable() { float own = $float; public void run() { i -= $int; f += own; } }.run();",
            "try { if ($boolean) throw new IllegalStateException(); i ^= $int; } catch (IllegalStateException eID) { l = $long; } finally { d += $double; }",
            "switch (Mode.values()[n & 1]) { case A: i += $int; break; default: $statement }",
            "out.append(java.util.Arrays.toString(new float[] {$float, $int, $float}));",
            "out.append(overloaded($int)).append(overloaded($float)).append(overloaded($long));",
            "out.append(new Part().size).append(new Part($int).size);",
            "out.append((Object) ($boolean ? $int : $float));",
            "synchronized (out) { l <<= $int; }");

    final List<Hole> holes = new ArrayList<>();
    private final Random random;
    private final Map<String, List<String>> constants = new HashMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();
    private boolean onlyConstants = true;
    private int names;

    RandomProgram(long seed) {
        random = new Random(seed);
        StringBuilder rules = new StringBuilder("class Rules {\n");
        for (int i = 0; i < 25; i++) {
            String type = i % 5 == 4 ? "boolean" : NUMBERS.get(i % 5);
            String value = i < 10 ? hole("C" + i, type) : "(" + type + ") " + operation(type, 2);
            rules.append("static final " + type + " C" + i + " = " + value + ";\n");
            constants.computeIfAbsent(type, unused -> new ArrayList<>()).add("Rules.C" + i);
        }
        files.put("Rules", rules + "}");
        onlyConstants = false;
        StringBuilder main = new StringBuilder(expand("""
                class Main {
                enum Mode { A, B }
                static class Part { private double size = $double; Part() {} Part(int more) { size += more * $float; } }
                private static int i, n; private static long l; private static float f; private static double d;
                static String overloaded(int x) { return "i" + x; }
                static String overloaded(long x) { return "l" + x; }
                static String overloaded(double x) { return "d" + x; }
                """, 2));
        StringBuilder calls = new StringBuilder();
        for (int method = 0; method < 12; method++) {
            main.append(
                    expand("static void m" + method + "(StringBuilder out) { $statement $statement $statement }\n", 3));
            calls.append("m" + method + "(out); out.append(i + \" \" + l + \" \" + f + \" \" + d + \"\\n\");\n");
        }
        files.put(
                "Main",
                main
                        + "static String run() { i = n = \"\".length(); d = f = l = i; StringBuilder out = new StringBuilder();\n"
                        + calls + "return out.toString(); } }");
    }

    private String expand(String template, int depth) {
        return PLACEHOLDER
                .matcher(template.replace("ID", String.valueOf(names++)))
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1).equals("statement")
                                ? expand(depth <= 1 ? STATEMENTS.get(0) : pick(STATEMENTS), depth - 1)
                                : expression(match.group(1), depth)));
    }

    private String expression(String type, int depth) {
        int choice = random.nextInt(depth <= 0 ? 5 : 9);
        if (choice == 0 && !onlyConstants) {
            return type.equals("boolean") ? "(n > i)" : type.substring(0, 1);
        } else if (choice < 3 || (choice < 5 && type.equals("boolean"))) {
            return pick(constants.get(type));
        }
        return choice < 5 ? hole("", type) : operation(type, depth);
    }

    private String operation(String type, int depth) {
        String other = "$" + pick(NUMBERS);
        List<String> forms = switch (type) {
            case "boolean" ->
                List.of(
                        "!$boolean",
                        "$boolean && $boolean",
                        "$boolean ^ $boolean",
                        "$int > $int",
                        other + " <= $float",
                        other + " == $long");
            case "int", "long" ->
                List.of(
                        "@ + @",
                        "@ - $int",
                        "@ * @",
                        "@ / (@ | \"x\".length())",
                        "@ >> $long",
                        "@ >>> $int",
                        "@ << $int",
                        "@ & @",
                        "~@",
                        "-(@)",
                        "(" + type + ") " + other);
            default ->
                List.of(
                        "@ + @",
                        "@ - @",
                        "@ * @",
                        "@ / @",
                        "@ % @",
                        "- @",
                        "$boolean ? @ : @",
                        "(" + type + ") " + other + " * @");
        };
        String form = pick(forms);
        return "("
                + expand(
                        (onlyConstants && form.contains("length") ? "@ ^ @" : form).replace("@", "$" + type), depth - 1)
                + ")";
    }

    private String hole(String name, String type) {
        holes.add(new Hole(name, type, value(type)));
        return "#" + (holes.size() - 1) + "#";
    }

    Object value(String type) {
        int whole = pick(List.of(0, 0, 1, 1, -1, 2, 3, 20, -20, 200, 70_000, Integer.MIN_VALUE));
        double fraction = random.nextBoolean() ? whole : whole / 10.0;
        return switch (type) {
            case "boolean" -> random.nextBoolean();
            case "int" -> whole;
            case "long" -> whole * (random.nextBoolean() ? 1L : 1L << 31);
            case "float" -> (float) fraction;
            default -> fraction;
        };
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Each literal is followed by a comment with its number, by which the test finds its row. */
    GameProject writeTo(GameProject project) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            project.with(
                    file.getKey(),
                    HOLE.matcher(file.getValue())
                            .replaceAll(match -> holes.get(Integer.parseInt(match.group(1)))
                                            .text() + " // " + match.group(1) + "\n"));
        }
        return project;
    }
}
