package dev.tweakframe.agent.constant.model;

import java.util.function.Function;
import java.util.stream.Stream;

/** A constant expression, such as {@code GRAVITY * 3}, that can be computed again after an edit. */
public sealed interface Formula {
    /** Computes the value, given the present value of each reference. */
    Object evaluate(Function<Reference, Object> values);

    Stream<Reference> references();

    /** A value that cannot be edited: {@code true}, {@code 'a'} or a library's constant. */
    record Fixed(Object value) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            return value;
        }

        @Override
        public Stream<Reference> references() {
            return Stream.empty();
        }
    }

    /**
     * A named constant or a literal.
     *
     * @param key that of its {@link Declaration}
     * @param compiled the value that it had when the formula was compiled
     */
    record Reference(String key, Object compiled) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            return values.apply(this);
        }

        @Override
        public Stream<Reference> references() {
            return Stream.of(this);
        }
    }

    record Cast(Primitive type, Formula operand) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            return type.cast(operand.evaluate(values));
        }

        @Override
        public Stream<Reference> references() {
            return operand.references();
        }
    }

    record Unary(Operator operator, Formula operand) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            return operator.apply(operand.evaluate(values));
        }

        @Override
        public Stream<Reference> references() {
            return operand.references();
        }
    }

    record Binary(Operator operator, Formula left, Formula right) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            return operator.apply(left.evaluate(values), right.evaluate(values));
        }

        @Override
        public Stream<Reference> references() {
            return Stream.concat(left.references(), right.references());
        }
    }

    record Conditional(Formula condition, Formula ifTrue, Formula ifFalse) implements Formula {
        @Override
        public Object evaluate(Function<Reference, Object> values) {
            // Both, since the compiler rejects a division by zero in either.
            Object first = ifTrue.evaluate(values);
            Object second = ifFalse.evaluate(values);
            return (Boolean) condition.evaluate(values) ? first : second;
        }

        @Override
        public Stream<Reference> references() {
            return Stream.of(condition, ifTrue, ifFalse).flatMap(Formula::references);
        }
    }
}
