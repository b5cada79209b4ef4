package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.type.EntityMap;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a map's key is called, and its segment in a path. Found without running any of the program's methods. */
public final class MapKeys {
    private static final int MAX_MEMBERS = 4;

    private MapKeys() {}

    static String label(@Nullable Object key) {
        if (key instanceof EntityMap.Serial serial) {
            return "#" + serial.number();
        }
        if (key == null || Types.isSimple(key) || ObjectNames.member(key) != null) {
            return ObjectNames.of(key);
        }
        return isText(key) ? key.toString() : members(key).orElseGet(() -> ObjectNames.of(key));
    }

    /** A key that has no text form is named by its index, which may differ in the next run. */
    static String segment(@Nullable Object key, int index) {
        if (key == null || Types.isSimple(key)) {
            return PathSyntax.key(key);
        }
        if (key instanceof EntityMap.Serial serial) {
            return PathSyntax.ordinal(serial.number());
        }
        Optional<String> text =
                isText(key) ? Optional.of(key.toString()) : Records.isRecord(key) ? members(key) : Optional.empty();
        return text.map(PathSyntax::key).orElseGet(() -> PathSyntax.ordinal(index));
    }

    /** Tests whether a key has a segment. For the usual kinds of key, it builds no text. */
    public static Predicate<@Nullable Object> withSegment(String segment) {
        String inside = segment.replaceAll("^\\[|]$", "");
        String text = inside.replaceAll("^\"|\"$", "").replaceAll("\\\\(.)", "$1");
        int index = PathSyntax.indexIn(segment);
        return key -> {
            boolean mayMatch = key instanceof String name
                    ? name.equals(text)
                    : key instanceof Enum<?> constant
                            ? constant.name().equals(inside)
                            : key instanceof Integer number
                                    ? number < 0 || number == index
                                    : !(key instanceof EntityMap.Serial);
            return mayMatch && segment(key, 0).equals(segment);
        };
    }

    /** Whether a key's segment stays the same when the key moves in the order of iteration. */
    static boolean hasOwnSegment(@Nullable Object key) {
        return segment(key, 0).equals(segment(key, 1));
    }

    private static boolean isText(Object key) {
        return Types.isFromJdk(key.getClass())
                && (key instanceof Number
                        || key instanceof UUID
                        || key instanceof Path
                        || key instanceof File
                        || key instanceof URI
                        || key instanceof Locale
                        || key.getClass().getPackageName().equals("java.time"));
    }

    /** Such as {@code Cell(3, 4)}, for an object that is no more than a few simple values. */
    private static Optional<String> members(Object key) {
        Members members = Members.of(key.getClass());
        List<@Nullable Object> values = new ArrayList<>();
        members.all().stream()
                .filter(field -> !Members.isStatic(field))
                .forEach(field -> values.add(Members.read(field, key)));
        if (values.isEmpty() || values.size() > MAX_MEMBERS || !values.stream().allMatch(Types::isSimple)) {
            return Optional.empty();
        }
        return Optional.of(values.stream()
                .map(ObjectNames::of)
                .collect(Collectors.joining(", ", members.simpleName() + "(", ")")));
    }
}
