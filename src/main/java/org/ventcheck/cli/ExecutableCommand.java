package org.ventcheck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;

/** An executable command, as opposed to one that only lists subcommands. It returns its exit code. */
abstract class ExecutableCommand implements Callable<Integer> {
    ConsoleStreams streams = ConsoleStreams.silent();

    /** Instantiates commands for picocli, and injects {@code streams} into each. */
    record Factory(ConsoleStreams streams) implements CommandLine.IFactory {
        @Override
        public <T> T create(Class<T> type) throws Exception {
            T instance = CommandLine.defaultFactory().create(type);
            if (instance instanceof ExecutableCommand command) {
                command.streams = streams;
            }
            return instance;
        }
    }
}
