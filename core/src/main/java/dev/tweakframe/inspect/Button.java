package dev.tweakframe.inspect;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Shows a method without parameters as a button in its object's auto dialog.
 *
 * <pre>{@code
 * @Button("Back to start")
 * void respawn() {
 *     position.zero();
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Button {
    /** {@return the label, if it is not the method's name} */
    String value() default "";
}
