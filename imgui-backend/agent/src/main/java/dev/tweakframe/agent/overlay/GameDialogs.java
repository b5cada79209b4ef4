package dev.tweakframe.agent.overlay;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Bindings.ofObject;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;

import dev.tweakframe.agent.game.LoopObjects;
import dev.tweakframe.agent.report.Messages;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The Game menu of one overlay: the objects of the game's loop, the statics of its classes, and the agent's messages. */
final class GameDialogs {
    /** The key of the dialog with the loop's objects. Presets hold it. */
    private static final String OBJECTS = "Objects";

    private final Overlay overlay;
    private final LoopObjects objects;
    private final StaticsMenu statics;
    private final Messages messages;
    private final Spec firstObjects;

    /** The objects that the loop did not hold at first, by name. A dialog's rows are fixed, so each gets its own. */
    private final Map<String, Spec> laterObjects = new LinkedHashMap<>();

    private int objectsKnown;
    private int messagesKnown;
    private int messagesRead;

    GameDialogs(Overlay overlay, LoopObjects objects, StaticsMenu statics, Messages messages) {
        this.overlay = overlay;
        this.objects = objects;
        this.statics = statics;
        this.messages = messages;
        List<String> names = objects.names();
        objectsKnown = names.size();
        firstObjects = names.isEmpty()
                ? Spec.of(text("The game's loop holds no object. Its statics are in the Game menu."))
                : Spec.of(names.stream().map(this::row).toList());
        setMenu();
        overlay.open(OBJECTS, firstObjects);
        if (names.isEmpty()) {
            overlay.dialog(OBJECTS).orElseThrow().close();
        }
        statics.all().forEach(this::register);
    }

    boolean hasUnreadMessages() {
        return messagesRead < messagesKnown;
    }

    /** Adds to the menu what the game has made since. It allocates nothing while nothing is new. */
    void update() {
        Map<String, Spec> added = statics.update();
        if (added.isEmpty() && objects.count() == objectsKnown && messages.count() == messagesKnown) {
            return;
        }
        added = new LinkedHashMap<>(added);
        List<String> names = objects.names();
        for (String name : names.subList(objectsKnown, names.size())) {
            Spec dialog = Spec.of(row(name)).title(name);
            laterObjects.put(name, dialog);
            added.put(keyOf(name), dialog);
        }
        objectsKnown = names.size();
        setMenu();
        added.forEach(this::register);
    }

    private Field<Object> row(String name) {
        return field(name, ofObject(Object.class, () -> objects.get(name), null));
    }

    private static String keyOf(String laterObject) {
        return OBJECTS + "." + laterObject;
    }

    /** A dialog that has been open takes its values from the preset, and the palette searches it. */
    private void register(String key, Spec dialog) {
        overlay.open(key, dialog).close();
    }

    private void setMenu() {
        List<MenuItem> items = new ArrayList<>();
        items.add(dialogItem(OBJECTS, firstObjects).key(OBJECTS));
        laterObjects.forEach(
                (name, dialog) -> items.add(dialogItem(name, dialog).key(keyOf(name))));
        if (!statics.all().isEmpty()) {
            items.add(menu("Statics", statics.items()));
        }
        messagesKnown = messages.count();
        if (messagesKnown > 0) {
            items.add(item("Messages", this::showMessages));
        }
        overlay.menuBar(menu("Game", items));
    }

    private void showMessages() {
        List<String> all = messages.all();
        messagesRead = all.size();
        var unused = overlay.boxes().about("Messages", String.join("\n\n", all));
    }
}
