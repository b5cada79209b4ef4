import org.jspecify.annotations.NullMarked;

/** The model of Tweakframe's dialogs. It needs no native code. */
@NullMarked
module dev.tweakframe.core {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.core;

    exports dev.tweakframe.internal.fault to
            dev.tweakframe.imgui;
}
