import org.jspecify.annotations.NullMarked;

/** Draws Tweakframe's dialogs with Dear ImGui in a GLFW window. */
@NullMarked
module dev.tweakframe.imgui {
    requires transitive dev.tweakframe.core;
    requires imgui.binding;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;

    exports dev.tweakframe.imgui;
    exports dev.tweakframe.imgui.host;
    exports dev.tweakframe.imgui.tool;
}
