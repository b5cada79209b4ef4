package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.spec.Fields;
import java.util.function.UnaryOperator;

/** Support for the classes of Kotlin's standard library that hold the value of a delegated property, and for its value classes. */
final class KotlinLibrary {
    private KotlinLibrary() {}

    static void install(Engine engine) {
        KotlinValues.HASHES.forEach((name, hash) -> engine.with(name, type -> {
            UnaryOperator<Slot> converter = KotlinValues.converterForBoxes(type, hash);
            engine.editors().register(type, (label, value) -> Fields.field(label, converter.apply(Slot.of(value))));
        }));
        showMember(engine, "properties.ObservableProperty", "value");
        showMember(engine, "properties.NotNullVar", "value");
        showMember(engine, "InitializedLazyImpl", "value");
        // The member, since asking a lazy for its value would compute it.
        showMember(engine, "SynchronizedLazyImpl", "_value");
        showMember(engine, "SafePublicationLazyImpl", "_value");
        showMember(engine, "UnsafeLazyImpl", "_value");
        engine.with(
                "UNINITIALIZED_VALUE",
                type -> engine.editors()
                        .register(
                                type,
                                (label, value) ->
                                        Fields.field(label, "not computed yet").readOnly()));
    }

    private static void showMember(Engine engine, String name, String member) {
        engine.with(name, type -> {
            Members.of(type).require(member);
            engine.editors().register(type, (label, holder) -> Fields.field(label, holder, member));
        });
    }
}
