package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.scene.camera.SceneCamera;
import dev.tweakframe.internal.scene.coordinates.Elements;
import dev.tweakframe.internal.scene.coordinates.ObviousPositions;
import dev.tweakframe.internal.scene.coordinates.PositionPath;
import dev.tweakframe.internal.scene.coordinates.RowObjects;
import dev.tweakframe.internal.scene.handle.SceneHandle;
import dev.tweakframe.internal.scene.handle.SceneHandles;
import dev.tweakframe.internal.scene.picking.Picker;
import dev.tweakframe.internal.scene.picking.PositionSet;
import dev.tweakframe.internal.scene.trail.Preview;
import dev.tweakframe.internal.scene.trail.Trail;
import dev.tweakframe.internal.scene.trail.Trails;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.VectorControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the scene tools offer in a row's menu. For the frame's thread. */
public final class SceneRowMenu {
    private static final int MAX_NAME_LENGTH = 30;
    private static final int ELEMENTS_TO_TRY = 20;

    /** The label may hold the program's text. Run the action after the frame. */
    public record Item(String label, boolean ticked, Runnable action) {}

    private final TypeRegistry types;
    private final SceneCamera camera;
    private final Picker picker;
    private final SceneHandles handles;
    private final Trails trails;
    private final Preview preview;

    SceneRowMenu(
            TypeRegistry types,
            SceneCamera camera,
            Picker picker,
            SceneHandles handles,
            Trails trails,
            Preview preview) {
        this.types = types;
        this.camera = camera;
        this.picker = picker;
        this.handles = handles;
        this.trails = trails;
        this.preview = preview;
    }

    /** Until there is a camera, the only item is the one that chooses a camera. */
    public List<Item> itemsFor(RowNode row) {
        List<Item> items = new ArrayList<>();
        if (SceneCamera.canChoose(row)) {
            boolean chosen = camera.isChosen(row);
            items.add(new Item("Use as the scene's camera", chosen, () -> camera.choose(chosen ? null : row)));
        } else if (camera.exists() && isCollectionOfObjects(row)) {
            obviousPathInElements(RowObjects.objectOf(row))
                    .ifPresent(path -> items.add(pickItem(row, true, path, List.of())));
        } else if (camera.exists() && row.failure() == null) {
            addItemsOfValue(handles.obviousPositionIn(row).orElse(row), row, items);
        }
        return items;
    }

    private boolean isCollectionOfObjects(RowNode row) {
        Object object = row.control() instanceof ElementsBranch ? RowObjects.objectOf(row) : null;
        return object != null && Elements.isContainer(types, object);
    }

    private Optional<String> obviousPathInElements(@Nullable Object collection) {
        ObviousPositions obvious = new ObviousPositions(types);
        return collection == null
                ? Optional.empty()
                : Elements.first(types, collection, ELEMENTS_TO_TRY).stream()
                        .flatMap(element -> obvious.pathIn(element).stream())
                        .findFirst();
    }

    /** {@code value} is the clicked row itself, or the obvious position of the object that was clicked. */
    private void addItemsOfValue(RowNode value, RowNode clicked, List<Item> items) {
        for (SceneHandle handle : handles.handlesFor(value)) {
            boolean shown = handles.isShown(handle);
            items.add(new Item(handle.kind().label(), shown, () -> handles.show(shown ? null : handle)));
        }
        List<String> components = value.control() instanceof VectorControl vector
                        && vector.parts().size() <= 3
                ? vector.names()
                : List.of();
        List<Slot> coordinates = coordinatesOf(value, components);
        if (coordinates.isEmpty()) {
            return;
        }
        Item trail = trailItem(value, coordinates);
        items.add(trail);
        if (preview.isPossible()) {
            items.add(previewItem(trail));
        }
        RowNode owner = value == clicked ? ownerOf(value) : clicked;
        items.add(pickItem(owner, false, RowPaths.below(owner, value), components));
        for (RowNode element = owner; element != null; element = element.parent()) {
            RowNode parent = element.parent();
            if (parent != null && isCollectionOfObjects(parent)) {
                items.add(pickItem(parent, true, RowPaths.below(element, value), components));
                break;
            }
        }
    }

    /** The slots of a position's coordinates, fixed to the object that the row shows. None if it is no position. */
    private List<Slot> coordinatesOf(RowNode row, List<String> components) {
        Object value = RowObjects.objectOf(row);
        if (value == null || SceneHandles.isSize(row)) {
            return List.of();
        }
        try {
            // An element may move to another index, and a member may be given a new vector in every step.
            Slot slot = row.declared().slot();
            boolean followsObject = slot instanceof ElementSlot && !(value instanceof Record);
            return new PositionPath(types, "", components)
                    .slots(followsObject ? ValueSlot.constant(value) : slot.pinHolder());
        } catch (RuntimeException notAPosition) {
            return List.of();
        }
    }

    /**
     * The object whose position a row is. For {@code hero.transform.position} that is the hero, since the row is its
     * obvious position, and not just the transform.
     */
    private RowNode ownerOf(RowNode position) {
        RowNode owner = position;
        for (RowNode above = position.parent(); above != null; above = above.parent()) {
            if (isCollectionOfObjects(above)) {
                break;
            }
            boolean holdsVector = owner == position && !(position.control() instanceof Container);
            if (above.control() instanceof Container
                    && (holdsVector
                            || handles.obviousPositionIn(above)
                                    .filter(obvious -> SceneHandles.isSameRow(obvious, position))
                                    .isPresent())) {
                owner = above;
            }
        }
        return owner;
    }

    private Item trailItem(RowNode position, List<Slot> coordinates) {
        Predicate<Trail> ofThisRow = trail -> trail.follows(coordinates);
        boolean shown = trails.all().stream().anyMatch(ofThisRow);
        String name = position.path().isEmpty() ? DialogModel.of(position).title() : position.path();
        return new Item(
                "Trail",
                shown,
                shown
                        ? () -> trails.removeIf(ofThisRow)
                        : () -> trails.add(
                                List.of(new Trails.Source(name, coordinates)),
                                DialogModel.of(position).topDialog()));
    }

    /** A preview is drawn as a part of each trail, so this shows the row's trail too. */
    private Item previewItem(Item trail) {
        boolean shown = trail.ticked() && preview.isOn();
        return new Item("Preview its path", shown, () -> {
            if (!trail.ticked()) {
                trail.action().run();
            }
            preview.setOn(!shown);
        });
    }

    private Item pickItem(RowNode source, boolean isCollection, String path, List<String> components) {
        Object object = RowObjects.objectOf(source);
        Predicate<PositionSet> ofSource =
                set -> set.isCollection() == isCollection && set.source().get() == object;
        boolean declared = picker.sets().stream()
                .anyMatch(ofSource.and(set -> set.path().text().equals(path)));
        String name = source.isRoot() || source.label().startsWith("[") ? ObjectNames.of(object) : source.label();
        String label = "Pick " + (isCollection ? "the elements of " : "") + Texts.cut(name, MAX_NAME_LENGTH)
                + (path.isEmpty() ? "" : " by " + Texts.cut(path, MAX_NAME_LENGTH));
        return new Item(label, declared, () -> {
            picker.removeIf(ofSource);
            if (!declared) {
                picker.add(PositionSet.ofRow(source, isCollection, new PositionPath(types, path, components)));
                picker.setActive(true);
            }
        });
    }
}
