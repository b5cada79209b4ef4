package dev.tweakframe.internal.front;

import dev.tweakframe.internal.box.BoxModel;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Inbox;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.file.Disk;
import dev.tweakframe.internal.history.History;
import dev.tweakframe.internal.history.Standing;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.menu.MenuModel;
import dev.tweakframe.internal.menu.design.MenuEntry;
import dev.tweakframe.internal.preset.Placements;
import dev.tweakframe.internal.preset.PresetFiles;
import dev.tweakframe.internal.preset.Sides;
import dev.tweakframe.internal.preset.Tuning;
import dev.tweakframe.internal.spec.Blueprint;
import dev.tweakframe.preset.LoadReport;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The whole model behind one overlay, put together. */
public final class Workspace implements Dialogs.Listener {
    /** The key of the home panel, which presets hold its values under. */
    public static final String HOME = "Home";

    private final Inbox inbox = new Inbox();
    private final BoxModel boxes = new BoxModel(inbox);
    private final Faults faults = boxes.faults();
    private final Disk disk = new Disk(faults);
    private final Dialogs dialogs = new Dialogs(inbox, faults, boxes::notice);
    private final Tweaks tweaks = new Tweaks(dialogs);
    private final Standing standing = new Standing(boxes::notice);
    private final SimulationClock clock = new SimulationClock(faults, boxes::isHolding, standing);
    private final History history = new History(dialogs, clock::markEdit);
    private final Tuning tuning = new Tuning(dialogs, tweaks, this::report);
    private final Sides sides = new Sides(dialogs, tweaks, tuning);
    private final Placements placements = new Placements();
    private final PresetFiles presets = new PresetFiles(tuning, placements, inbox, disk, boxes);
    private final Favourites favourites = new Favourites(dialogs);

    private volatile MenuModel menu = new MenuModel(List.of(), dialogs);
    private volatile @Nullable DialogModel home;
    private volatile String status = "";

    public Workspace() {
        List.of(history, tweaks, standing, tuning, sides, this).forEach(dialogs::listen);
        dialogs.keepWhile(dialog -> menu.declares(dialog));
    }

    public Inbox inbox() {
        return inbox;
    }

    public BoxModel boxes() {
        return boxes;
    }

    public Faults faults() {
        return faults;
    }

    public Disk disk() {
        return disk;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Tweaks tweaks() {
        return tweaks;
    }

    public SimulationClock clock() {
        return clock;
    }

    public History history() {
        return history;
    }

    public Sides sides() {
        return sides;
    }

    public Placements placements() {
        return placements;
    }

    public PresetFiles presets() {
        return presets;
    }

    public Favourites favourites() {
        return favourites;
    }

    public MenuModel menu() {
        return menu;
    }

    public MenuModel setMenu(List<MenuEntry> design) {
        MenuModel model = new MenuModel(design, dialogs);
        menu = model;
        model.start();
        inbox.execute(dialogs::releaseUnwanted);
        return model;
    }

    public boolean isHome(DialogModel dialog) {
        return dialog == home;
    }

    public DialogModel setHome(Blueprint panel) {
        DialogModel old = dialogs.find(HOME);
        if (old != null) {
            old.close();
        }
        DialogModel opened = dialogs.open(HOME, panel);
        home = opened;
        return opened;
    }

    public String status() {
        return status;
    }

    public void setStatus(String text) {
        status = Objects.requireNonNull(text);
    }

    /** Does what the frame's drawing, and other threads, have asked for. */
    public void act() {
        inbox.drain(faults);
        if (!placements.wasOpen().isEmpty()) {
            placements.wasOpen().forEach(menu::restore);
            placements.wasOpen().clear();
        }
        clock.frame();
    }

    public void close() {
        inbox.drain(faults);
        boxes.close();
        presets.flush();
        disk.close();
        clock.close();
        dialogs.all().forEach(DialogModel::close);
        menu = new MenuModel(List.of(), dialogs);
        favourites.clear();
        inbox.drain(faults);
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
    public void committed(Cause cause, Outcome outcome) {
        clock.watches().disturb();
    }

    @Override
    public void released(DialogModel family) {
        favourites.release(family);
        home = home == family ? null : home;
    }
}
