package dev.tweakframe.internal.history;

import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values as Java expressions. */
final class JavaLiterals {
    private static final Set<String> KEYWORDS = Set.of(
            ("_ abstract assert boolean break byte case catch char class const continue default do double else enum extends "
                            + "false final finally float for goto if implements import instanceof int interface long native new null "
                            + "package private protected public return short static strictfp super switch synchronized this throw "
                            + "throws transient true try void volatile while")
                    .split(" "));

    private JavaLiterals() {}

    static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    /** @throws Refusal if no expression makes the value */
    static String of(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer) {
            return String.valueOf(value);
        } else if (value instanceof String text) {
            return quote(text);
        } else if (value instanceof Character character) {
            return character == '\'' ? "'\\''" : "'" + escape(character.toString()) + "'";
        } else if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Byte || value instanceof Short) {
            return (value instanceof Byte ? "(byte) " : "(short) ") + value;
        } else if (value instanceof Float || value instanceof Double) {
            return floating((Number) value);
        } else if (value instanceof Enum<?> constant) {
            return name(constant.getDeclaringClass()) + "." + constant.name();

        } else if (Records.isRecord(value)) {
            return Records.componentsOf(value.getClass()).stream()
                    .map(component -> component(component, value))
                    .collect(Collectors.joining(", ", "new " + name(value.getClass()) + "(", ")"));
        }
        return hasParseMethod(value.getClass())
                ? name(value.getClass()) + ".parse(" + quote(value.toString()) + ")"
                : fromJdk(value);
    }

    /** Whether a class of the program's, such as {@code Curve}, has a {@code parse} to go with its {@code toString}. */
    private static boolean hasParseMethod(Class<?> type) {
        List<Method> methods = Types.isFromJdk(type) ? List.of() : Methods.declaredBy(type);
        return methods.stream().anyMatch(method -> method.getName().equals("toString"))
                && methods.stream()
                        .anyMatch(method -> method.getName().equals("parse")
                                && Modifier.isStatic(method.getModifiers())
                                && method.getReturnType() == type
                                && List.of(method.getParameterTypes()).equals(List.of(String.class)));
    }

    private static String component(Field field, Object record) {
        Tweak tweak = field.getAnnotation(Tweak.class);
        if (tweak != null && tweak.masked()) {
            throw new Refusal("a part of it is masked");
        }
        return of(Members.read(field, record));
    }

    private static String floating(Number number) {
        String box = number.getClass().getSimpleName();
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return box + (Double.isNaN(value) ? ".NaN" : value > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
        }
        String digits = NumberText.exact(number);
        return number instanceof Float ? digits + "f" : digits.matches("-?\\d+") ? digits + ".0" : digits;
    }

    private static String fromJdk(Object value) {
        String type = value.getClass().getName();
        if (value instanceof Optional<?> optional) {
            return type + (optional.isEmpty() ? ".empty()" : ".of(" + of(optional.get()) + ")");
        } else if (value instanceof OptionalInt optional && optional.isPresent()) {
            return type + ".of(" + of(optional.getAsInt()) + ")";
        } else if (value instanceof OptionalLong optional && optional.isPresent()) {
            return type + ".of(" + of(optional.getAsLong()) + ")";
        } else if (value instanceof OptionalDouble optional && optional.isPresent()) {
            return type + ".of(" + of(optional.getAsDouble()) + ")";
        }
        if (value instanceof Pattern pattern && pattern.flags() != 0) {
            return type + ".compile(" + quote(pattern.pattern()) + ", " + pattern.flags() + ")";
        }
        String factory = Types.isFromJdk(value.getClass()) ? factory(value) : null;
        if (factory == null) {
            throw new Refusal("a " + Members.of(value.getClass()).simpleName() + " has no literal");
        }
        return factory + "(" + quote(value instanceof Locale locale ? locale.toLanguageTag() : value.toString()) + ")";
    }

    /** What makes a value from its text. */
    private static @Nullable String factory(Object value) {
        String type = value.getClass().getName();
        if (value instanceof BigDecimal || value instanceof BigInteger || value instanceof File) {
            return "new " + type;
        } else if (value instanceof Path) {
            return "java.nio.file.Path.of";
        } else if (value instanceof ZoneId) {
            return "java.time.ZoneId.of";
        } else if (value instanceof Charset) {
            return "java.nio.charset.Charset.forName";
        }
        return switch (type) {
            case "java.util.UUID" -> type + ".fromString";
            case "java.net.URI" -> type + ".create";
            case "java.util.Locale" -> type + ".forLanguageTag";
            case "java.util.regex.Pattern" -> type + ".compile";
            default -> type.startsWith("java.time.") ? type + ".parse" : null;
        };
    }

    /** A class's name in full, so that the code compiles without imports. */
    static String name(Class<?> type) {
        String name = type.getCanonicalName();
        return name != null ? name : Members.of(type).simpleName();
    }

    private static String quote(String text) {
        // A class file holds at most 65,535 bytes in one constant.
        int most = 20_000;
        if (text.length() <= most) {
            return '"' + escape(text) + '"';
        }
        return IntStream.iterate(0, at -> at < text.length(), at -> at + most)
                .mapToObj(at -> quote(text.substring(at, Math.min(text.length(), at + most))))
                .collect(Collectors.joining(", ", "String.join(\"\", ", ")"));
    }

    /** In ASCII, so that it means the same in a source file of any encoding. */
    static String escape(String text) {
        return Texts.escape(text, character -> character > '~');
    }
}
