package dev.tweakframe.internal.workspace;

import dev.tweakframe.Dialog;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.box.OpenBoxes;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.constant.dialog.ConstantsDialog;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditDispatcher;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.FrameThreadQueue;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.file.FileThread;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.history.EditsKeptOnRewind;
import dev.tweakframe.internal.history.TweakFollower;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.history.UndoHistory;
import dev.tweakframe.internal.menu.MenuModel;
import dev.tweakframe.internal.preset.AbComparison;
import dev.tweakframe.internal.preset.PresetFiles;
import dev.tweakframe.internal.preset.PresetFolder;
import dev.tweakframe.internal.preset.PresetState;
import dev.tweakframe.internal.preset.WindowPlacements;
import dev.tweakframe.internal.search.PaletteResults;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.preset.Presets;
import dev.tweakframe.spec.Spec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates and connects all parts of the model behind one overlay. */
public final class Workspace implements Dialogs.Listener {
    /** The key of the home panel, which presets hold its values under. */
    public static final String HOME = "Home";

    private final FrameThreadQueue frameThread = new FrameThreadQueue();
    private final OpenBoxes boxes = new OpenBoxes(frameThread);
    private final Faults faults = boxes.faults();
    private final FileThread fileThread = new FileThread(faults);
    private final TypeRegistry types = new TypeRegistry(boxes::notice);
    private final Dialogs dialogs = new Dialogs(frameThread, faults, boxes::notice, types);
    private final Tweaks tweaks = new Tweaks(dialogs);
    private final EditsKeptOnRewind keptEdits = new EditsKeptOnRewind(boxes::notice);
    private final SimulationClock clock = new SimulationClock(faults, boxes::isHolding, keptEdits, types);
    private final UndoHistory history = new UndoHistory(dialogs, clock::markEdit);
    private final TweakFollower follower = new TweakFollower(dialogs, types, tweaks, history, keptEdits);
    private final PresetState presetState = new PresetState(dialogs, types, tweaks, this::report);
    private final AbComparison comparison = new AbComparison(dialogs, tweaks, presetState);
    private final WindowPlacements placements = new WindowPlacements();
    private final PresetFiles presets = new PresetFiles(presetState, placements, frameThread, fileThread, boxes);
    private final Favourites favourites = new Favourites(dialogs);
    private final ReopenActions reopenActions = new ReopenActions(dialogs);
    private final Runnable followGame = this::followGame;
    private final @Nullable ConstantsDialog constants;

    private volatile MenuModel menu = new MenuModel(List.of(), dialogs);
    private volatile @Nullable DialogModel home;
    private volatile String status = "";

    public Workspace() {
        List.of(history, tweaks, follower, keptEdits, presetState, comparison, this)
                .forEach(dialogs::listen);
        dialogs.keepWhile(dialog -> menu.declares(dialog));
        constants = ConstantsDialog.open(dialogs, tweaks, presets, frameThread, fileThread);
    }

    /** Null unless the agent has found constants. */
    public @Nullable ConstantsDialog constants() {
        return constants;
    }

    public FrameThreadQueue frameThread() {
        return frameThread;
    }

    /** Runs something on the frame's thread, once the frame's windows are closed. Safe from any thread. */
    public void afterFrame(Runnable work) {
        frameThread.execute(work);
    }

    public OpenBoxes boxes() {
        return boxes;
    }

    public Faults faults() {
        return faults;
    }

    public FileThread fileThread() {
        return fileThread;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Dialog open(String key, Spec spec) {
        return dialogs.open(key, Handles.open(spec));
    }

    /** Opens an auto dialog under the name of its object. */
    public Dialog inspect(Object target) {
        return dialogs.inspect(Handles.open(Spec.inspect(target)));
    }

    public Optional<Dialog> openDialog(String key) {
        return Optional.ofNullable(dialogs.find(key));
    }

    /** The open dialogs, oldest first. It is the same list until one is opened or closed. */
    public List<DialogModel> openDialogs() {
        return dialogs.all();
    }

    /** The commands that reopen what the user has closed, oldest first. It is the same list until that changes. */
    public List<RowAction> reopenActions() {
        return reopenActions.current(menu);
    }

    /** Starts a search of the menu and of all dialogs. */
    public PaletteResults find(String typed) {
        return new PaletteResults(typed, dialogs, menu);
    }

    public boolean isTweaked(RowNode row) {
        return tweaks.of(row) != null;
    }

    public EditDispatcher edits() {
        return dialogs.edits();
    }

    public ChangeList changes() {
        return new ChangeList(tweaks, presetState);
    }

    public Tweaks tweaks() {
        return tweaks;
    }

    public SimulationClock clock() {
        return clock;
    }

    public UndoHistory history() {
        return history;
    }

    public AbComparison comparison() {
        return comparison;
    }

    public WindowPlacements placements() {
        return placements;
    }

    public Presets presets() {
        return presets;
    }

    public PresetFolder presetFolder() {
        return presets.presetFolder();
    }

    public Favourites favourites() {
        return favourites;
    }

    public MenuModel menu() {
        return menu;
    }

    public MenuModel setMenu(List<MenuItem> menus) {
        MenuModel model = new MenuModel(menus.stream().map(Handles::open).toList(), dialogs);
        menu = model;
        model.start();
        frameThread.execute(dialogs::releaseUnwanted);
        return model;
    }

    public boolean isHome(DialogModel dialog) {
        return dialog == home;
    }

    public DialogModel setHome(Spec panel) {
        DialogModel old = dialogs.find(HOME);
        if (old != null) {
            old.close();
        }
        DialogModel opened = dialogs.open(HOME, Handles.open(panel));
        home = opened;
        return opened;
    }

    /** Takes back a drag that is under way, as if it had not begun. Call it after the frame, like a proposal. */
    public void cancelEdit(EditTarget gesture) {
        DialogModel.of(gesture.row()).pendingEdits().cancel(gesture);
        history.cancel(gesture);
    }

    /** The one place that says how each class is shown, edited and recorded. */
    public TypeRegistry types() {
        return types;
    }

    public Editors editors() {
        return types.editors();
    }

    public String status() {
        return status;
    }

    public void setStatus(String text) {
        status = Objects.requireNonNull(text);
    }

    /** Call this after each frame. It runs the queued edits and callbacks, and applies tweaks to new objects. */
    public void act() {
        frameThread.drain(faults);
        if (!placements.wasOpen().isEmpty()) {
            placements.wasOpen().forEach(menu::restore);
            placements.wasOpen().clear();
        }
        faults.guard("Applying tweaks to new objects", followGame);
        clock.frame();
    }

    private void followGame() {
        presetState.update();
        follower.update();
        frameThread.drain(faults); // Lets go of any closed dialog that was made again for them.
    }

    public void close() {
        frameThread.drain(faults);
        boxes.close();
        fileThread.close();
        clock.close();
        dialogs.closeAll();
        menu = new MenuModel(List.of(), dialogs);
        favourites.clear();
        frameThread.drain(faults);
    }

    private void report(String name, LoadReport report) {
        if (report.isClean()) {
            boxes.notice(name + ": " + report);
        } else {
            boxes.showReport("Loaded " + name, report.toString());
        }
    }

    @Override
    public void opened(DialogModel dialog) {
        menu.opened(dialog);
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        clock.watches().valuesMayHaveChanged();
    }

    @Override
    public void released(DialogModel topDialog) {
        favourites.release(topDialog);
        home = home == topDialog ? null : home;
    }
}
