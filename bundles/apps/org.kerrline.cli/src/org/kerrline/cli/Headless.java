package org.kerrline.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/**
 * Runs the commands that need no Eclipse platform, and returns their status. The launcher is outside the framework, so the
 * service has a type of the JDK's.
 */
@Component(service = Function.class, property = "kerrline.commands=headless")
public final class Headless implements Function<String[], OptionalInt> {
    @Override
    public OptionalInt apply(String[] arguments) {
        return TopCommand.needsPlatform(arguments)
                ? OptionalInt.empty()
                : OptionalInt.of(TopCommand.execute(new Services(Optional.empty()), arguments));
    }
}
