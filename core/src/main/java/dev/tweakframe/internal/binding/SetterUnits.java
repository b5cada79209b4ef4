package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Deals with setters that take another unit than their member has, such as {@code setAngle(degrees)} for a member in
 * radians. A row shows the member, so the setter must be given whatever leads to the value that the user sees.
 *
 * <p>When a setter does not store what it is given, it is called again with what it did store. One that clamps or rounds
 * stores that unchanged. One that converts changes it again, and the two calls give the conversion.
 */
final class SetterUnits {
    private static final double TOLERANCE = 1e-5;
    private static final int MOST_SEARCHING_CALLS = 14;
    private static final double LARGEST_SEARCHED_ARGUMENT = 1e6;
    private static final Pattern ANGLE_NAME =
            Pattern.compile("(?i).*(angle|rotation|fov|fieldOfView|yaw|pitch|roll|heading).*");

    /** That a setter of one object stores {@code scale * argument + offset}, for each number. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Conversion(WeakReference<Object> receiver, double[] scale, double[] offset) {
        static Conversion by(double factor, Setter setter, int size) {
            double[] scale = new double[size];
            Arrays.fill(scale, factor);
            return new Conversion(new WeakReference<>(setter.receiver()), scale, new double[size]);
        }

        double[] argumentsFor(double[] wanted) {
            return IntStream.range(0, wanted.length)
                    .mapToDouble(i -> (wanted[i] - offset[i]) / scale[i])
                    .toArray();
        }

        boolean isIdentity() {
            return Arrays.stream(scale).allMatch(each -> each == 1)
                    && Arrays.stream(offset).allMatch(each -> each == 0);
        }
    }

    /** What one call of a setter has stored. */
    private record Sample(double argument, double stored) {}

    /** The latest finding for each setter, so that a drag calls it once for each value. */
    private static final ClassValue<Map<Method, Conversion>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<Method, Conversion> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Setter setter;
    private final Object value;
    private final double[] wanted;
    private final Consumer<Object> call;
    private final Map<Method, Conversion> known;

    private SetterUnits(Setter setter, Object value, Consumer<Object> call) {
        this.setter = setter;
        this.value = value;
        this.call = call;
        wanted = NumberFields.read(value);
        known = KNOWN.get(setter.method().getDeclaringClass());
    }

    /**
     * Calls a setter so that its member gets a value, a number or a vector, or as near as the setter allows.
     *
     * @return whether the setter converts, so that the member must be given the exact value to remove the rounding
     */
    static boolean call(Setter setter, Object value, double[] before, Consumer<Object> call) {
        return new SetterUnits(setter, value, call).run(before);
    }

    private boolean run(double[] before) {
        Conversion conversion = known.get(setter.method());
        if (conversion != null
                && conversion.receiver.get() == setter.receiver()
                && conversion.scale.length == wanted.length) {
            if (conversion.isIdentity()) {
                call.accept(value);
                return false;
            }
            return isClose(callWith(conversion.argumentsFor(wanted)), wanted);
        }
        boolean angle = ANGLE_NAME.matcher(setter.name()).matches();
        try {
            call.accept(value);
        } catch (Refusal refusal) {
            if (!angle || !learnsThatItTakesDegrees(before)) {
                throw refusal;
            }
            return run(before);
        }
        double[] first = NumberFields.read(setter.storage().read());
        if (first.length != wanted.length
                || isClose(first, wanted)
                || !Arrays.stream(first).allMatch(Double::isFinite)) {
            return false;
        }
        // Tried first, because a setter that also clamps can give the same result for both calls below.
        if (angle
                && (tries(Conversion.by(Math.toRadians(1), setter, wanted.length))
                        || tries(Conversion.by(Math.toDegrees(1), setter, wanted.length)))) {
            return true;
        }
        if (!angle && Arrays.equals(first, before)) {
            return false;
        }
        double[] second = callWith(first);
        if (isClose(second, first)) {
            if (!angle) {
                known.put(setter.method(), Conversion.by(1, setter, wanted.length));
            }
            return false;
        }
        if (!tries(conversionFrom(first, second)) && (value instanceof Float || value instanceof Double)) {
            searchArgument(new Sample(wanted[0], first[0]), new Sample(first[0], second[0]));
        }
        return true;
    }

    /**
     * For a setter that has refused a value, perhaps only because it checks a range in degrees. It is asked with nothing but
     * the member's present value, in both units, so a setter that had a real reason is left as it was.
     */
    private boolean learnsThatItTakesDegrees(double[] before) {
        Conversion degrees = Conversion.by(Math.toRadians(1), setter, wanted.length);
        boolean takesDegrees = before.length == wanted.length
                && !stores(before, before)
                && stores(degrees.argumentsFor(before), before);
        if (takesDegrees) {
            known.put(setter.method(), degrees);
        }
        return takesDegrees;
    }

    /**
     * Finds the argument of a conversion that is not linear, such as from decibels, by the secant method. It starts from
     * two earlier calls. If the value is out of the setter's reach, the last call is the one that came nearest.
     */
    private void searchArgument(Sample first, Sample second) {
        List<Sample> samples = new ArrayList<>(List.of(first, second));
        for (int calls = 0; calls < MOST_SEARCHING_CALLS; calls++) {
            Sample older = samples.get(calls);
            Sample newer = samples.get(calls + 1);
            double slope = (newer.stored - older.stored) / (newer.argument - older.argument);
            double next = newer.argument + (wanted[0] - newer.stored) / slope;
            if (!(Math.abs(next) < LARGEST_SEARCHED_ARGUMENT)) {
                break;
            }
            try {
                samples.add(new Sample(next, callWith(new double[] {next})[0]));
            } catch (Refusal outOfRange) {
                break;
            }
            if (isClose(samples.get(calls + 2).stored, wanted[0])) {
                return;
            }
        }
        Sample nearest =
                Collections.min(samples, Comparator.comparingDouble(each -> Math.abs(each.stored - wanted[0])));
        double[] unused = callWith(new double[] {nearest.argument});
    }

    private Conversion conversionFrom(double[] first, double[] second) {
        double[] slopes = IntStream.range(0, wanted.length)
                .mapToDouble(i -> (first[i] - second[i]) / (wanted[i] - first[i]))
                .toArray();
        // A component that is zero shows no slope. It is taken to have that of the others.
        double common =
                Arrays.stream(slopes).filter(SetterUnits::isUsable).findFirst().orElse(1);
        double[] scale = Arrays.stream(slopes)
                .map(slope -> isUsable(slope) ? slope : common)
                .toArray();
        double[] offset = IntStream.range(0, wanted.length)
                .mapToDouble(i -> isClose(scale[i] * wanted[i], first[i]) ? 0 : first[i] - scale[i] * wanted[i])
                .toArray();
        return new Conversion(new WeakReference<>(setter.receiver()), scale, offset);
    }

    private static boolean isUsable(double slope) {
        return Double.isFinite(slope) && slope != 0;
    }

    /** Calls the setter by a conversion, and remembers that if it leads to the wanted value. */
    private boolean tries(Conversion conversion) {
        boolean fits = stores(conversion.argumentsFor(wanted), wanted);
        if (fits) {
            known.put(setter.method(), conversion);
        }
        return fits;
    }

    private boolean stores(double[] arguments, double[] expected) {
        try {
            return isClose(callWith(arguments), expected);
        } catch (Refusal wrongGuess) {
            return false;
        }
    }

    private double[] callWith(double[] arguments) {
        call.accept(Objects.requireNonNull(NumberFields.like(value, arguments)));
        return NumberFields.read(setter.storage().read());
    }

    private static boolean isClose(double[] a, double[] b) {
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> isClose(a[i], b[i]));
    }

    private static boolean isClose(double a, double b) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
    }
}
