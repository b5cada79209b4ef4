import org.jspecify.annotations.NullMarked;

/** The model of Tweakframe's dialogs. It needs no native code. */
@NullMarked
module dev.tweakframe.core {
    requires transitive org.jspecify;
    requires java.management;
    requires jdk.unsupported;

    exports dev.tweakframe;
    exports dev.tweakframe.clock;
    exports dev.tweakframe.curve;
    exports dev.tweakframe.headless;
    exports dev.tweakframe.inspect;
    exports dev.tweakframe.menu;
    exports dev.tweakframe.preset;
    exports dev.tweakframe.scene;
    exports dev.tweakframe.spec;
    exports dev.tweakframe.internal.binding to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.box to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.clock to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.constant.dialog to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.dialog to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.fault to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.file to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.workspace to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.handle to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.history to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.inspect to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.menu to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.menu.design to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.preset to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.rewind to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene.camera to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene.drawing to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene.handle to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene.picking to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.scene.trail to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.search to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.spec to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.table to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.text to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.tree to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.type to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.value to
            dev.tweakframe.imgui;
    exports dev.tweakframe.internal.watch to
            dev.tweakframe.imgui;
}
