package dev.tweakframe.inspect;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Shapes a member's row in an auto dialog. On an array or a collection, what is said about numbers holds for its
 * elements.
 *
 * <pre>{@code
 * @Tweak(min = 0, max = 20, decimals = 1, label = "Top speed", group = "Movement")
 * float speed;
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Tweak {
    /** {@return the lower limit} */
    double min() default Double.NEGATIVE_INFINITY;

    /** {@return the upper limit} */
    double max() default Double.POSITIVE_INFINITY;

    /** {@return the increment of drags and buttons, counted from the minimum; 0 for none} */
    double step() default 0;

    /** {@return how many decimals to show; -1 to let the value decide} */
    int decimals() default -1;

    /** {@return the unit to show after a number} */
    String unit() default "";

    /** {@return the label, if it is not the member's name} Presets still use the name. */
    String label() default "";

    /** {@return the row's tooltip} */
    String tooltip() default "";

    /** {@return the collapsible group to show the member in} */
    String group() default "";

    /** {@return whether a slider is logarithmic} */
    boolean logarithmic() default false;

    /** {@return whether the value is a colour: a vector or {@code float[]} from 0 to 1, or {@code 0xRRGGBB}} */
    boolean color() default false;

    /** {@return whether the value is radians, to be shown in degrees} */
    boolean angle() default false;

    /** {@return whether text is hidden, and left out of presets} */
    boolean masked() default false;

    /** {@return whether the member, and all that is inside it, is only shown} */
    boolean readOnly() default false;

    /** {@return whether the member is left out} */
    boolean hidden() default false;
}
