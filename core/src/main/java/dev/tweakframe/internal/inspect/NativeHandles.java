package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Types;
import java.lang.reflect.Field;
import java.util.Locale;
import java.util.regex.Pattern;

/** Guesses which numbers stand for native objects. Changing one of those can end the process. */
final class NativeHandles {
    private static final Pattern POINTER_NAME = Pattern.compile(
            "(.* )?(handle|window|monitor|ptr|pointer|address|addr|context|ctx|peer|device|cursor|surface|vg|nvg|hwnd|object id)s?( id)?|native .*");

    private static final Pattern OPENGL_NAME = Pattern.compile(
            "(.* )?((handle|vao|vbo|ebo|ibo|fbo|rbo|ubo|program|shader|framebuffer)s?( id)?|(texture|tex|buffer) ids?)");

    /** Where 64-bit systems put the heap and libraries: above times in milliseconds, and below the kernel. */
    private static final long LOWEST_ADDRESS = 1L << 46;

    private static final long HIGHEST_ADDRESS = 1L << 47;

    private static final Pattern LARGE_NUMBER_NAME =
            Pattern.compile(".*(time|nano|seed|hash|score|mask|bits|frame|start|last).*");

    private NativeHandles() {}

    static boolean hasHandleName(Field field) {
        Class<?> type = Types.boxed(field.getType().isArray() ? field.getType().getComponentType() : field.getType());
        return type == Long.class
                ? POINTER_NAME.matcher(words(field)).matches()
                : type == Integer.class && OPENGL_NAME.matcher(words(field)).matches();
    }

    static boolean holdsAddress(MemberSlot member) {
        if (member.type() != long.class) {
            return false;
        }
        long value = member.readLong();
        return value >= LOWEST_ADDRESS
                && value < HIGHEST_ADDRESS
                && value % Long.BYTES == 0
                && !LARGE_NUMBER_NAME.matcher(words(member.field())).matches();
    }

    /** Such as {@code window handle} for {@code windowHandle} and {@code WINDOW_HANDLE}. */
    private static String words(Field field) {
        return field.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
    }
}
