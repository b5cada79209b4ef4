package dev.tweakframe.agent;

import dev.tweakframe.agent.boot.Hooks;
import dev.tweakframe.agent.constant.ConstantsAgent;
import dev.tweakframe.agent.game.GameClasses;
import dev.tweakframe.agent.load.IsolatedLoader;
import dev.tweakframe.agent.report.Messages;
import dev.tweakframe.agent.rewrite.HookTransformer;
import java.lang.instrument.Instrumentation;
import java.util.Set;

/** Starts the parts of the agent, before the game's {@code main}. A part that fails leaves the others working. */
public final class Agent {
    private Agent() {}

    /** Called by {@code Premain}, through reflection. */
    public static void start(String optionText, Instrumentation instrumentation) throws ReflectiveOperationException {
        Messages messages = new Messages(System.err);
        AgentOptions options = AgentOptions.parse(optionText, messages);
        IsolatedLoader loader = (IsolatedLoader) Agent.class.getClassLoader();
        JdkInternals jdk = new JdkInternals(instrumentation);
        BootClasses.define(loader, jdk);

        Set<String> withSource = Set.of();
        try {
            withSource = ConstantsAgent.start(instrumentation, options.sources(), options.preset(), messages);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            messages.accept("No constants are live, because of an error in the agent (" + e
                    + "). Narrow sources=DIR down to find the folder that causes it.");
        }
        GameClasses gameClasses = new GameClasses(instrumentation, jdk::isInitialised, withSource);
        Hooks.listen(OverlayStarter.of(loader, new AgentContext(options, messages, gameClasses)));
        // Last, and of the kind that the JVM calls last, so that the constants see each class as it was compiled.
        instrumentation.addTransformer(new HookTransformer(gameClasses, messages), true);
    }
}
