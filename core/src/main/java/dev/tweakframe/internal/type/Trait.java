package dev.tweakframe.internal.type;

/** Something that is known about a class and its subclasses, beyond its {@link TypeDescription.Form}. */
public enum Trait {
    /** It stands for native memory, such as an LWJGL struct. */
    NATIVE_HANDLE,
    /** The program frees it explicitly, after which it must not be used again. */
    RESOURCE,
    /** It holds the state of the keyboard, the mouse or a gamepad. */
    INPUT_STATE,
    /** Its objects are put into a pool and used again as something else. */
    POOLED,
    /** It holds objects that wait to be used again. */
    POOL,
    /** It is shown as its components. */
    ENTITY
}
