package dev.tweakframe.agent.overlay;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.menu;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.tweakframe.agent.game.GameClasses;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.spec.Spec;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One dialog for each of the game's classes that has static state. */
final class StaticsMenu {
    /** A class's dialog. Its key, which presets hold, is the qualified name, such as {@code game.World.Settings}. */
    private record Statics(String key, String packageName, String label, Spec dialog) {}

    /** With more classes than this, each package gets a submenu. */
    private static final int MAX_IN_ONE_MENU = 16;

    private final GameClasses gameClasses;
    private final Map<String, Statics> classes = new TreeMap<>();
    private final Map<String, Spec> added = new TreeMap<>();
    private final Consumer<Class<?>> add = this::add;

    StaticsMenu(GameClasses gameClasses) {
        this.gameClasses = gameClasses;
    }

    /** The dialogs by their keys. */
    Map<String, Spec> all() {
        Map<String, Spec> dialogs = new TreeMap<>();
        classes.forEach((key, statics) -> dialogs.put(key, statics.dialog()));
        return dialogs;
    }

    /** Adds the classes that the game has initialised since the last call, and returns their dialogs. */
    Map<String, Spec> update() {
        added.clear();
        gameClasses.takeInitialised(add);
        return added;
    }

    private void add(Class<?> type) {
        gameClasses.open(type, getClass().getModule());
        String key = type.getName().replace('$', '.');
        String label = key.substring(type.getName().lastIndexOf('.') + 1);
        Statics statics = new Statics(
                key, type.getPackageName(), label, Spec.inspect(type).title(label));
        if (classes.putIfAbsent(key, statics) == null) {
            added.put(key, statics.dialog());
        }
    }

    List<MenuItem> items() {
        Map<String, List<Statics>> byPackage =
                classes.values().stream().collect(groupingBy(Statics::packageName, TreeMap::new, toList()));
        boolean distinct =
                classes.values().stream().map(Statics::label).distinct().count() == classes.size();
        if (byPackage.size() == 1 || (distinct && classes.size() <= MAX_IN_ONE_MENU)) {
            return itemsOf(classes.values());
        }
        return byPackage.entrySet().stream()
                .map(each -> menu(each.getKey().isEmpty() ? "(no package)" : each.getKey(), itemsOf(each.getValue())))
                .toList();
    }

    private static List<MenuItem> itemsOf(Collection<Statics> classes) {
        return classes.stream()
                .sorted(Comparator.comparing(Statics::label))
                .map(each -> dialogItem(each.label(), each.dialog()).key(each.key()))
                .toList();
    }
}
