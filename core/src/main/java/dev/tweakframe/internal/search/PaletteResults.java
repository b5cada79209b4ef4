package dev.tweakframe.internal.search;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.menu.MenuModel;
import dev.tweakframe.internal.menu.design.MenuEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The best matches so far for the palette: menu items, dialogs and fields. */
public final class PaletteResults {
    public static final int MAX_COUNT = 100;

    /** Something to jump to. {@code place} says where it is. */
    public record Result(String name, String place, int score, Runnable jump) {}

    private static final Comparator<Result> BEST_FIRST =
            Comparator.comparingInt(Result::score).thenComparingInt(result -> result.name.length());

    private final Query query;
    private final List<Result> best = new ArrayList<>();
    private final RowSearch search;
    private boolean overflowed;

    /** Searches the open dialogs, and those that the menu can open. */
    public PaletteResults(String typed, Dialogs dialogs, MenuModel menu) {
        query = new Query(typed);
        Set<DialogModel> searched = new LinkedHashSet<>(dialogs.all());
        for (MenuModel.Item item : menu.all()) {
            MenuEntry entry = item.entry();
            if (entry.dialog() != null && entry.key() != null && item.isEnabled()) {
                searched.add(dialogs.prepare(entry.key(), entry.dialog()));
            } else if (entry.kind() == MenuEntry.Kind.ITEM && item.isEnabled()) {
                offer(entry.label(), item.path(), item::click);
            }
        }
        for (DialogModel dialog : searched) {
            offer(dialog.title(), "dialog", () -> show(dialog, dialogs));
        }
        search = new RowSearch(query, typed.isBlank() ? List.of() : List.copyOf(searched), (row, caption, score) -> {
            DialogModel dialog = DialogModel.of(row);
            add(new Result(caption, dialog.title(), score, () -> {
                show(dialog, dialogs);
                dialog.reveal(row);
            }));
            return true;
        });
    }

    private static void show(DialogModel dialog, Dialogs dialogs) {
        if (dialog.parent() == null) {
            dialogs.open(dialog.key(), dialog.definition());
        }
        dialog.raise();
    }

    /** Adds a command if it matches. */
    public void offer(String name, String place, Runnable jump) {
        int score = query.score(place, name);
        if (score != Query.NO_MATCH) {
            add(new Result(name, place, score, jump));
        }
    }

    private void add(Result result) {
        int place = best.size();
        while (place > 0 && BEST_FIRST.compare(result, best.get(place - 1)) < 0) {
            place--;
        }
        best.add(place, result);
        if (best.size() > MAX_COUNT) {
            best.remove(MAX_COUNT);
            overflowed = true;
        }
    }

    public List<Result> best() {
        return best;
    }

    /** Searches on for about so long. */
    public void search(long nanos) {
        search.run(nanos);
    }

    public boolean isDone() {
        return search.isDone();
    }

    /** What was left out; empty if nothing was. */
    public String limit() {
        return !search.limit().isEmpty() || !overflowed
                ? search.limit()
                : "Only the best " + MAX_COUNT + " matches are shown.";
    }
}
