package dev.tweakframe.internal.type;

/** Support for libGDX. */
final class LibGdx {
    private LibGdx() {}

    static void install(Engine engine) {
        engine.mark("utils.Disposable", Trait.RESOURCE);
        engine.mark("utils.Pool", Trait.POOL);
        engine.mark("utils.Pool$Poolable", Trait.POOLED);
        engine.mark("Input", Trait.INPUT_STATE);
    }
}
