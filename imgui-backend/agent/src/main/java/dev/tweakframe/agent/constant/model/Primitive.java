package dev.tweakframe.agent.constant.model;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The type of a constant. Its values are held in the type's own box. */
public enum Primitive {
    BOOLEAN(boolean.class),
    BYTE(byte.class),
    SHORT(short.class),
    CHAR(char.class),
    INT(int.class),
    LONG(long.class),
    FLOAT(float.class),
    DOUBLE(double.class);

    private final Class<?> type;

    Primitive(Class<?> type) {
        this.type = type;
    }

    public static Primitive of(Object value) {
        if (value instanceof Integer) {
            return INT;
        } else if (value instanceof Float) {
            return FLOAT;
        } else if (value instanceof Double) {
            return DOUBLE;
        } else if (value instanceof Long) {
            return LONG;
        } else if (value instanceof Boolean) {
            return BOOLEAN;
        } else if (value instanceof Character) {
            return CHAR;
        }
        return value instanceof Short ? SHORT : BYTE;
    }

    /** {@code type} must be a primitive class. */
    public static Primitive forType(Class<?> type) {
        return valueOf(type.getName().toUpperCase(Locale.ROOT));
    }

    public Class<?> type() {
        return type;
    }

    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** The type in which Java computes an operator whose operands have this type and another. */
    public Primitive promotedWith(Primitive other) {
        return this == BOOLEAN ? this : Collections.max(List.of(INT, this, other));
    }

    /** Converts a value as Java's cast to this type does. */
    public Object cast(Object value) {
        if (of(value) == this) {
            return value;
        }
        Number number = value instanceof Character character ? Integer.valueOf(character) : (Number) value;
        return switch (this) {
            case BOOLEAN -> Boolean.valueOf(number.intValue() != 0); // as a class file holds it
            case BYTE -> Byte.valueOf(number.byteValue());
            case SHORT -> Short.valueOf(number.shortValue());
            case CHAR -> Character.valueOf((char) number.intValue());
            case INT -> Integer.valueOf(number.intValue());
            case LONG -> Long.valueOf(number.longValue());
            case FLOAT -> Float.valueOf(number.floatValue());
            case DOUBLE -> Double.valueOf(number.doubleValue());
        };
    }
}
