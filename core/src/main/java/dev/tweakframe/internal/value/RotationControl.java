package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A quaternion, shown as angles about x, y and z, applied in JOML's {@code rotationXYZ} order. Its value stays the four
 * components, so undo and presets are exact.
 *
 * <p>Many triples of angles make the same rotation. The row keeps the one that the user gave for as long as it still
 * fits, and else takes the one nearest to it, so nothing jumps when y passes 90 degrees.
 */
public final class RotationControl extends VectorControl {
    private final List<NumberControl> shown;
    private final double[] angles = new double[3];
    private final double[] wanted = new double[3];
    private final double[] seen = new double[4];
    private final double[] scratch = new double[4];

    public RotationControl(Slot slot, Attributes attributes) {
        super(slot, attributes.only(List.of(Attribute.COMPONENTS)));
        if (parts().size() != 4) {
            throw new Refusal("a rotation has 4 components, not " + parts().size());
        }
        Attributes degrees = attributes.only(List.of(Attribute.DECIMALS)).with(Attribute.ANGLE, true);
        shown = Stream.generate(() -> new NumberControl(new ValueSlot(double.class, 0.0), NumberType.DOUBLE, degrees))
                .limit(3)
                .toList();
        shown.forEach(NumberControl::sample);
    }

    @Override
    public List<NumberControl> shown() {
        return shown;
    }

    @Override
    public boolean hasIndependentParts() {
        return false;
    }

    @Override
    public void sample() {
        super.sample();
        follow();
    }

    @Override
    public void show(@Nullable Object edit) {
        super.show(edit);
        follow();
    }

    @Override
    public Object editOfShown(int index, Number value) {
        if (!Double.isFinite(value.doubleValue())) {
            throw new Refusal("an angle must be finite");
        }
        for (int i = 0; i < 3; i++) {
            wanted[i] = i == index ? value.doubleValue() : Double.isFinite(angles[i]) ? angles[i] : 0;
        }
        compose(wanted, scratch);
        return convert(Arrays.stream(scratch).boxed().toList());
    }

    @Override
    public void check(@Nullable Object edit) {
        double norm = list(merge(read(), edit)).stream()
                .mapToDouble(part -> part instanceof Number number ? number.doubleValue() : 0)
                .map(part -> part * part)
                .sum();
        if (!(Math.abs(norm - 1) < 0.01)) {
            throw new Refusal("a rotation must have length 1");
        }
    }

    private void follow() {
        double norm = 0;
        for (int i = 0; i < 4; i++) {
            seen[i] = parts().get(i).sampled();
            norm += seen[i] * seen[i];
        }
        for (int i = 0; i < 4; i++) {
            seen[i] /= Math.sqrt(norm);
        }
        if (fits(wanted)) {
            System.arraycopy(wanted, 0, angles, 0, 3);
        } else if (!fits(angles)) {
            decompose(seen[0], seen[1], seen[2], seen[3]);
        }
        for (int i = 0; i < 3; i++) {
            shown.get(i).show(angles[i]);
        }
    }

    private boolean fits(double[] candidate) {
        compose(candidate, scratch);
        double dot = scratch[0] * seen[0] + scratch[1] * seen[1] + scratch[2] * seen[2] + scratch[3] * seen[3];
        return Math.abs(dot) > 1 - 1e-13;
    }

    private static void compose(double[] angles, double[] quaternion) {
        double sx = Math.sin(angles[0] / 2);
        double cx = Math.cos(angles[0] / 2);
        double sy = Math.sin(angles[1] / 2);
        double cy = Math.cos(angles[1] / 2);
        double sz = Math.sin(angles[2] / 2);
        double cz = Math.cos(angles[2] / 2);
        quaternion[0] = sx * cy * cz + cx * sy * sz;
        quaternion[1] = cx * sy * cz - sx * cy * sz;
        quaternion[2] = cx * cy * sz + sx * sy * cz;
        quaternion[3] = cx * cy * cz - sx * sy * sz;
    }

    private void decompose(double x, double y, double z, double w) {
        double sinY = Math.max(-1, Math.min(1, 2 * (x * z + y * w)));
        double aboutY = Math.asin(sinY);
        if (Math.abs(sinY) > 1 - 1e-9) {
            // The x and z axes coincide, and only their sum is known: leave z as it was.
            double aboutZ = Double.isFinite(angles[2]) ? angles[2] : 0;
            set(2 * Math.atan2(x, w) - Math.signum(sinY) * aboutZ, aboutY, aboutZ);
            return;
        }
        double aboutX = Math.atan2(2 * (x * w - y * z), 1 - 2 * (x * x + y * y));
        double aboutZ = Math.atan2(2 * (z * w - x * y), 1 - 2 * (y * y + z * z));
        if (distance(aboutX + Math.PI, Math.PI - aboutY, aboutZ + Math.PI) < distance(aboutX, aboutY, aboutZ)) {
            set(aboutX + Math.PI, Math.PI - aboutY, aboutZ + Math.PI);
        } else {
            set(aboutX, aboutY, aboutZ);
        }
    }

    private double distance(double x, double y, double z) {
        return Math.abs(wrap(x - angles[0])) + Math.abs(wrap(y - angles[1])) + Math.abs(wrap(z - angles[2]));
    }

    private void set(double x, double y, double z) {
        angles[0] = wrap(x);
        angles[1] = wrap(y);
        angles[2] = wrap(z);
    }

    private static double wrap(double angle) {
        return Math.IEEEremainder(angle, 2 * Math.PI);
    }
}
