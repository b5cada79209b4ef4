package dev.tweakframe.internal.history;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps tweaks in force while the game replaces its objects, whether or not their dialogs are shown. A tweak that belongs
 * to its path is given once to each new object there. One whose object goes back to a pool is taken back.
 */
public final class TweakFollower implements Dialogs.Listener {
    /** With more tweaks than this, each is looked at only in every few frames. */
    private static final int MAX_CHECKS_PER_FRAME = 512;

    /** An object that is replaced this often, each time within so many frames, is a value that the simulation computes. */
    private static final int MAX_QUICK_REPLACEMENTS = 5;

    private static final int QUICK_FRAMES = 10;

    /** Tweaks that end within so many frames of each other share one notice, since a table can make thousands at once. */
    private static final int FRAMES_TO_SHARE_A_NOTICE = 300;

    private final Dialogs dialogs;
    private final TypeRegistry types;
    private final Tweaks tweaks;
    private final UndoHistory history;
    private final EditsKeptOnRewind keptEdits;
    private List<TweakRecord> watched = List.of();
    private int version;
    private int next;
    private long frame;
    private long sharesNoticeUntilFrame;
    private @Nullable ReferenceCounts referenceCounts;

    public TweakFollower(
            Dialogs dialogs, TypeRegistry types, Tweaks tweaks, UndoHistory history, EditsKeptOnRewind keptEdits) {
        this.keptEdits = keptEdits;
        this.dialogs = dialogs;
        this.types = types;
        this.tweaks = tweaks;
        this.history = history;
    }

    /** Call this once a frame. It allocates nothing while no path changes. */
    public void update() {
        frame++;
        if (version != tweaks.version()) {
            version = tweaks.version();
            watched = tweaks.unsorted();
        }
        int checks = dialogs.edits().isSettled() ? Math.min(watched.size(), MAX_CHECKS_PER_FRAME) : 0;
        for (int i = 0; i < checks; i++) {
            next = (next + 1) % watched.size();
            try {
                check(watched.get(next));
            } catch (Refusal changedMeanwhile) {
                watched.get(next).tracking().stayWithObject();
            } catch (ConcurrentModificationException
                    | IndexOutOfBoundsException
                    | NoSuchElementException changedByAnotherThread) {
                watched.get(next).tracking().watch().invalidate();
            }
        }
        referenceCounts = null;
    }

    private void check(TweakRecord tweak) {
        TweakTracking tracking = tweak.tracking();
        if (!tracking.followsPath()) {
            if (wasRecycled(tracking.watch())) {
                takeBack(tweak);
            }
        } else if (tracking.watch().hasChanged(dialogs)) {
            follow(tweak);
        } else if (tracking.checkAgainNextFrame) {
            tracking.checkAgainNextFrame = false;
            tweak.saved().findTarget(dialogs).ifPresent(target -> applyTo(target, tweak));
        }
    }

    private void follow(TweakRecord tweak) {
        TweakTracking tracking = tweak.tracking();
        DialogModel dialog = dialogs.reach(tweak.address().dialog());
        if (dialog == null) {
            return;
        }
        if (tweak.saved().holder() != null
                && tracking.watch().links().stream()
                        .anyMatch(link -> isOfPooledClass(link.referent()) && link.hasLostReferent())) {
            restore(tweak);
            leaveObject(tweak);
            tweaks.replace(tweak, tweak.withoutObject());
            follow(tweak.withoutObject());
            return;
        }
        PathResolver resolver = new PathResolver(dialog.root());
        RowNode row = resolver.find(tweak.address().path());
        if (row == null || row.failure() != null || !(row.control() instanceof ValueControl)) {
            tracking.watch(PathWatch.beyond(resolver.reached(), resolver.missing()), true);
            leaveObject(tweak);
            return;
        }
        EditTarget target = EditTarget.of(row);
        PathWatch earlier = tracking.watch();
        PathWatch watch = PathWatch.toValue(row);
        if (tweak.saved().wasMadeTo(target)
                || (tweak.live() != null && tweak.live().place().equals(target.place()))) {
            // The same object is back, as after a pause menu. Whatever value it has by now stands.
            tracking.watch(watch, false);
            tweaks.replace(
                    tweak,
                    tweak.with(
                            tweak.live() != null ? tweak.live() : tweak.saved().at(target)));
        } else if (!tracking.isChosenByUser()
                && (watch.isSelectionSince(earlier, dialog, referenceCounts()) || isReplacedAllTheTime(tracking))) {
            tracking.stayWithObject();
            tweaks.replace(tweak, tweak);
        } else {
            restoreIfPooled(tweak, earlier);
            tracking.watch(watch, false);
            // If the new object has neither the old default nor the tweak, the simulation may compute it anew in each
            // frame. So wait one frame, and see whether it is replaced again.
            tracking.checkAgainNextFrame = !tracking.isChosenByUser() && !hasValueOf(tweak, target);
            if (!tracking.checkAgainNextFrame) {
                applyTo(target, tweak);
            }
        }
    }

    private boolean isReplacedAllTheTime(TweakTracking tracking) {
        tracking.quickReplacements =
                frame - tracking.lastReplacedInFrame <= QUICK_FRAMES ? tracking.quickReplacements + 1 : 0;
        tracking.lastReplacedInFrame = frame;
        boolean replacedBeforeCheck = tracking.checkAgainNextFrame;
        tracking.checkAgainNextFrame = false;
        return replacedBeforeCheck || tracking.quickReplacements >= MAX_QUICK_REPLACEMENTS;
    }

    private static boolean hasValueOf(TweakRecord tweak, EditTarget target) {
        ValueChange change = tweak.saved().at(target);
        return has(target.control(), change.before()) || has(target.control(), change.after());
    }

    private static boolean has(ValueControl control, @Nullable Object value) {
        Object now = control.read();
        return control.same(now, control.merge(now, value));
    }

    private void applyTo(EditTarget target, TweakRecord tweak) {
        Edit edit = new Edit.SetValue(
                target, target.control().accept(tweak.saved().after().stored()));
        leaveObject(tweak);
        dialogs.edits().replay(List.of(edit), new EditCause(EditCause.Kind.FOLLOW, "Follow"), "apply the tweak of");
    }

    /** Lets go of the object that the tweak was last given to. Undo reaches the tweak through its path from now on. */
    private void leaveObject(TweakRecord tweak) {
        history.followPath(tweak.saved());
        keptEdits.forget(tweak.saved());
        tweaks.replace(tweak, tweak.with(null));
    }

    /** Whether an element on the way to the tweak has gone back to a pool, or has been handed out again as something else. */
    private boolean wasRecycled(PathWatch watch) {
        List<PathLink> links = watch.links();
        for (int i = 0; i < links.size(); i++) {
            PathLink link = links.get(i);
            Object object = link.referent();
            if (object == null || link.member() != null) {
                continue;
            }
            if (link.referentWasRenamed()) {
                return true;
            }
            if (!link.holds()
                    && !((link.isElement() || link.isEntity()) && link.followElement(isOfPooledClass(object)))) {
                links.remove(i);
                return referenceCounts().isPooled(object);
            }
        }
        return false;
    }

    private void restoreIfPooled(TweakRecord tweak, PathWatch earlier) {
        if (earlier.links().stream().anyMatch(link -> isOfPooledClass(link.referent()))) {
            restore(tweak);
        }
    }

    private boolean isOfPooledClass(@Nullable Object object) {
        return object != null && types.describe(object.getClass()).is(Trait.POOLED);
    }

    private void takeBack(TweakRecord tweak) {
        restore(tweak);
        history.forget(tweak.saved());
        keptEdits.forget(tweak.saved());
        tweaks.forget(tweak);
        dialogs.notice(
                frame < sharesNoticeUntilFrame
                        ? "More tweaks have ended, since their objects are being used again as something else"
                        : "The tweak of " + tweak.saved().caption()
                                + " has ended, since its object is being used again as something else");
        sharesNoticeUntilFrame = frame + FRAMES_TO_SHARE_A_NOTICE;
    }

    /** Puts back the value from before the tweak, unless the game has written its own. */
    private void restore(TweakRecord tweak) {
        ValueChange change = tweak.live() != null ? tweak.live() : tweak.saved().atHolder(dialogs);
        if (change != null && has(change.control(), change.after())) {
            dialogs.edits()
                    .commit(
                            List.of(change.undo(dialogs)),
                            new EditCause(EditCause.Kind.RESTORE, "Restore"),
                            outcome -> {});
        }
    }

    private ReferenceCounts referenceCounts() {
        if (referenceCounts == null) {
            referenceCounts = new ReferenceCounts(dialogs, types);
        }
        return referenceCounts;
    }

    /** An edit of an id or a name is no sign that the object has been used again. */
    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        if (outcome.applied().stream()
                .map(applied -> applied.edit().row().declared().segment())
                .anyMatch(Set.of("id", "name")::contains)) {
            tweaks.unsorted().forEach(tweak -> tweak.tracking().watch().links().forEach(PathLink::acceptIdentity));
        }
    }

    @Override
    public void released(DialogModel topDialog) {
        version = -1;
        watched = watched.stream().filter(tweak -> !tweak.livesIn(topDialog)).toList();
    }
}
