package dev.tweakframe.demos;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.menu.Menus.separator;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The menu bar, the home panel, boxes and file dialogs, around a list of ten items. */
final class MenuDemo implements Demo {
    static final class Item {
        String name;
        int count;

        Item(String name, int count) {
            this.name = name;
            this.count = count;
        }
    }

    final List<Item> items =
            IntStream.range(0, 10).mapToObj(i -> new Item("Item " + i, 10 * i)).toList();
    private final Overlay overlay;
    private int current;
    private Item copy = copyOfCurrent();
    private Path file = Path.of("items.json");
    private long frames;

    MenuDemo(Overlay overlay) {
        this.overlay = overlay;
        overlay.menuBar(
                menu(
                        "File",
                        item("Open", this::open).shortcut("Ctrl+O"),
                        item("Save", () -> overlay.presets().save(file)).shortcut("Ctrl+S"),
                        item("Save as", this::saveAs),
                        separator(),
                        item("Exit", overlay::quit)),
                menu(
                        "Dialogs",
                        item("Item", this::openItem).key("Item"),
                        item("Properties", this::openProperties).key("Properties")),
                menu("Help", item("About", this::about), item("Error", this::error)));
        overlay.home(Spec.of(
                text("Ten items, in two dialogs.").tint("#8fb8f0"),
                button("Edit an item", this::openItem).sameLine(),
                button("Quit", overlay::quit).tint("red")));
    }

    private void openItem() {
        overlay.open(
                "Item",
                Spec.of(
                                field("Name", copy, "name"),
                                field("Count", copy, "count").min(0),
                                button("Previous", () -> show(current - 1)).sameLine(),
                                button("Next", () -> show(current + 1)))
                        .applyHandler(apply -> {
                            apply.change();
                            items.get(current).name = copy.name;
                            items.get(current).count = copy.count;
                        }));
    }

    private void openProperties() {
        overlay.open("Properties", Spec.inspect(items).applyHandler(apply -> show(current)));
    }

    private void show(int index) {
        Item old = copy;
        current = Math.floorMod(index, items.size());
        copy = copyOfCurrent();
        overlay.dialog("Item").ifPresent(dialog -> dialog.rebind(old, copy));
    }

    private Item copyOfCurrent() {
        return new Item(items.get(current).name, items.get(current).count);
    }

    private void open() {
        var unused = overlay.boxes()
                .openFile("Items", "*.json", file.toString())
                .thenAccept(chosen -> chosen.ifPresent(path -> use(path, overlay.presets()::load)));
    }

    private void saveAs() {
        var unused = overlay.boxes()
                .saveFile("Items", "*.json", file.toString())
                .thenAccept(chosen -> chosen.ifPresent(path -> use(path, overlay.presets()::save)));
    }

    private void use(Path chosen, Consumer<Path> action) {
        file = chosen;
        action.accept(chosen);
    }

    private void about() {
        var unused = overlay.boxes().about("About", "The menu demo of Tweakframe.");
    }

    private void error() {
        var unused = overlay.boxes().error("Nothing is wrong, and the count runs on.");
    }

    @Override
    public void update(double seconds) {
        overlay.status("Frame " + ++frames);
    }
}
