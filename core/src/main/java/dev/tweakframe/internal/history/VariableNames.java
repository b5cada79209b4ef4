package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Members;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names for the variables of generated code. Two objects never share one. */
final class VariableNames {
    private final Map<String, List<WeakReference<Object>>> objectsByName = new HashMap<>();

    /** A variable for an object that a field is bound to, called after the object, and numbered from the second on. */
    String of(Object object) {
        String kind = object instanceof Map
                ? "map"
                : object instanceof List
                        ? "list"
                        : Members.of(object.getClass()).simpleName().replace("[]", " array");
        List<WeakReference<Object>> known = objectsByName.computeIfAbsent(identifier(kind), name -> new ArrayList<>());
        int number = 0;
        while (number < known.size() && known.get(number).get() != object) {
            number++;
        }
        if (number == known.size()) {
            known.add(new WeakReference<>(object));
        }
        return identifier(kind) + (number == 0 ? "" : number + 1);
    }

    /** A label in camel case. */
    static String identifier(String label) {
        StringBuilder name = new StringBuilder();
        for (String word : label.split("[^\\p{L}\\p{N}_]+", -1)) {
            if (!word.isEmpty()) {
                boolean allCapitals = name.isEmpty() && word.equals(word.toUpperCase(Locale.ROOT));
                name.append(
                        name.isEmpty() ? Character.toLowerCase(word.charAt(0)) : Character.toUpperCase(word.charAt(0)));
                name.append(allCapitals ? word.substring(1).toLowerCase(Locale.ROOT) : word.substring(1));
            }
        }
        boolean usable = !name.isEmpty()
                && Character.isJavaIdentifierStart(name.charAt(0))
                && !JavaLiterals.isKeyword(name.toString());
        return usable ? name.toString() : "value" + name;
    }
}
