package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.tree.RowNode;

/** Where a value belongs in a preset: the key of its dialog, and its path there. */
public record Address(String dialog, String path) {
    public static Address of(RowNode row) {
        return new Address(DialogModel.of(row).topDialog().key(), row.path());
    }
}
