package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the position of an object by the names that games usually give it. It runs none of the program's code. */
public final class ObviousPositions {
    /** The names of a position, the most likely first. */
    private static final List<String> POSITIONS =
            List.of("position", "pos", "location", "loc", "translation", "worldposition", "center", "centre");

    /** The names of an object that holds its owner's position. */
    private static final List<String> HOLDERS =
            List.of("transform", "localtransform", "worldtransform", "body", "bounds", "spatial", "node", "sprite");

    private static final int MAX_DEPTH = 3;

    private record Child(String name, Object value) {}

    private final TypeRegistry types;

    public ObviousPositions(TypeRegistry types) {
        this.types = types;
    }

    /** The path to the position. It is an empty string if the object itself has the coordinates. */
    public Optional<String> pathIn(Object object) {
        return pathIn(object, MAX_DEPTH);
    }

    private Optional<String> pathIn(Object object, int depth) {
        Optional<String> named = members(object, POSITIONS).stream()
                .filter(child -> !CoordinatePaths.of(child.value).isEmpty())
                .map(Child::name)
                .findFirst();
        if (named.isPresent()) {
            return named;
        } else if (!CoordinatePaths.of(object).isEmpty()) {
            return Optional.of("");
        }
        List<Child> holders = new ArrayList<>(components(object));
        holders.addAll(members(object, HOLDERS));
        return holders.stream()
                .filter(child -> depth > 0)
                .flatMap(child -> pathIn(child.value, depth - 1)
                        .map(rest ->
                                rest.isEmpty() || rest.startsWith("[") ? child.name + rest : child.name + "." + rest)
                        .stream())
                .findFirst();
    }

    /** The members that have one of the names and are not null, in the order of the names. */
    private static List<Child> members(Object object, List<String> names) {
        return Members.of(object.getClass()).all().stream()
                .filter(field -> !Members.isStatic(field) && names.contains(plain(field.getName())))
                .sorted(Comparator.comparingInt(field -> names.indexOf(plain(field.getName()))))
                .flatMap(field -> Optional.ofNullable(Members.read(field, object)).stream()
                        .map(value -> new Child(field.getName(), value)))
                .toList();
    }

    /** Makes {@code position} of {@code mPosition}, {@code m_position} and {@code _position}. */
    private static String plain(String name) {
        return name.replaceFirst("^(m?_|m(?=[A-Z]))", "").toLowerCase(Locale.ROOT);
    }

    /** An entity's components whose names say that they place it. Others, such as a velocity, may have x and y too. */
    private List<Child> components(Object entity) {
        List<Child> found = new ArrayList<>();
        if (Elements.isEntity(types, entity)
                && Elements.asJdkContainer(types, entity) instanceof Map<?, ?> components) {
            components.forEach((name, component) -> {
                if (component != null && String.valueOf(name).matches("(?i)(pos|location|transform|body|spatial).*")) {
                    found.add(new Child(PathSyntax.key(name), component));
                }
            });
        }
        return found;
    }
}
