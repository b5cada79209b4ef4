package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Names;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Steps;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a map's key is called, and its step in a path. Found without running any of the program's methods. */
final class MapKeys {
    private static final int MOST_MEMBERS = 4;

    private MapKeys() {}

    static String label(@Nullable Object key) {
        if (key == null || Types.isSimple(key) || Names.member(key) != null) {
            return Names.of(key);
        }
        return isText(key) ? key.toString() : members(key).orElseGet(() -> Names.of(key));
    }

    /** A key that has only an identity goes by its index, which may differ in the next run. */
    static String step(@Nullable Object key, int index) {
        if (key == null || Types.isSimple(key)) {
            return Steps.key(key);
        }
        Optional<String> text =
                isText(key) ? Optional.of(key.toString()) : key instanceof Record ? members(key) : Optional.empty();
        return text.map(Steps::key).orElseGet(() -> Steps.ordinal(index));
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
        if (values.isEmpty() || values.size() > MOST_MEMBERS || !values.stream().allMatch(Types::isSimple)) {
            return Optional.empty();
        }
        return Optional.of(
                values.stream().map(Names::of).collect(Collectors.joining(", ", members.simpleName() + "(", ")")));
    }
}
