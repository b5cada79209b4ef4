package dev.tweakframe.agent.constant.model;

/** Java's operators on constants, with Java's results. */
public enum Operator {
    UNARY_PLUS,
    UNARY_MINUS,
    BITWISE_COMPLEMENT,
    LOGICAL_COMPLEMENT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    PLUS,
    MINUS,
    LEFT_SHIFT,
    RIGHT_SHIFT,
    UNSIGNED_RIGHT_SHIFT,
    LESS_THAN,
    GREATER_THAN,
    LESS_THAN_EQUAL,
    GREATER_THAN_EQUAL,
    EQUAL_TO,
    NOT_EQUAL_TO,
    AND,
    XOR,
    OR,
    CONDITIONAL_AND,
    CONDITIONAL_OR;

    Object apply(Object operand) {
        if (operand instanceof Boolean truth) {
            return !truth;
        }
        Primitive type = Primitive.of(operand).promotedWith(Primitive.INT);
        Number number = (Number) type.cast(operand);
        return switch (this) {
            case UNARY_PLUS -> number;
            case BITWISE_COMPLEMENT -> type.cast(~number.longValue());
            default -> type.isFloating() ? type.cast(-number.doubleValue()) : type.cast(-number.longValue());
        };
    }

    /** Throws an {@link ArithmeticException} for a division of whole numbers by zero. */
    Object apply(Object left, Object right) {
        if (left instanceof Boolean truth) {
            return onBooleans(truth, (Boolean) right);
        }
        if (this == LEFT_SHIFT || this == RIGHT_SHIFT || this == UNSIGNED_RIGHT_SHIFT) {
            return shift(left, (Integer) Primitive.INT.cast(right));
        }
        // An int result is the long one cut to 32 bits, and a float result is the double one rounded.
        Primitive type = Primitive.of(left).promotedWith(Primitive.of(right));
        Number a = (Number) type.cast(left);
        Number b = (Number) type.cast(right);
        Object result =
                type.isFloating() ? onDoubles(a.doubleValue(), b.doubleValue()) : onLongs(a.longValue(), b.longValue());
        return result instanceof Boolean ? result : type.cast(result);
    }

    private boolean onBooleans(boolean a, boolean b) {
        return switch (this) {
            case AND, CONDITIONAL_AND -> a && b;
            case OR, CONDITIONAL_OR -> a || b;
            case EQUAL_TO -> a == b;
            default -> a != b;
        };
    }

    private Object shift(Object left, int distance) {
        if (left instanceof Long wide) {
            return this == LEFT_SHIFT ? wide << distance : this == RIGHT_SHIFT ? wide >> distance : wide >>> distance;
        }
        int narrow = (Integer) Primitive.INT.cast(left);
        return this == LEFT_SHIFT ? narrow << distance : this == RIGHT_SHIFT ? narrow >> distance : narrow >>> distance;
    }

    private Object onLongs(long a, long b) {
        return switch (this) {
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case AND -> a & b;
            case XOR -> a ^ b;
            case OR -> a | b;
            default -> onDoubles(Long.compare(a, b), 0);
        };
    }

    private Object onDoubles(double a, double b) {
        return switch (this) {
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case LESS_THAN -> a < b;
            case GREATER_THAN -> a > b;
            case LESS_THAN_EQUAL -> a <= b;
            case GREATER_THAN_EQUAL -> a >= b;
            case EQUAL_TO -> a == b;
            default -> a != b;
        };
    }
}
