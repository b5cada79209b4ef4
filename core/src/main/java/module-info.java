import org.jspecify.annotations.NullMarked;

/** The model of Tweakframe's dialogs. It needs no native code. */
@NullMarked
module dev.tweakframe.core {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires java.management;

    exports dev.tweakframe.clock;
    exports dev.tweakframe.internal.clock to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.rewind to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.watch to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.fault to
            dev.tweakframe.imgui;
}
