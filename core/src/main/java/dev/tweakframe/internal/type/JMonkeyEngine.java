package dev.tweakframe.internal.type;

/** Support for jMonkeyEngine. */
final class JMonkeyEngine {
    private JMonkeyEngine() {}

    static void install(Engine engine) {
        engine.mark("util.NativeObject", Trait.RESOURCE);
        engine.mark("input.Input", Trait.INPUT_STATE);
        engine.mark("input.InputManager", Trait.INPUT_STATE);
    }
}
