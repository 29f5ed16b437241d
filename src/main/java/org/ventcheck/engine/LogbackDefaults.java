package org.ventcheck.engine;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Keeps the log quiet in a program that uses the API, where Logback would print every debug line on standard output.
 * Drools is silenced, as it logs a pack's faults in terms of generated Java, and we report them in the pack's own. The
 * program's configuration is read afterwards, and can turn these loggers up.
 */
public final class LogbackDefaults extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        loggers.getLogger("org.ventcheck").setLevel(Level.ERROR);
        loggers.getLogger("org.drools").setLevel(Level.OFF);
        loggers.getLogger("org.kie").setLevel(Level.OFF);
        return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
}
