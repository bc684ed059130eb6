package org.kerrline.cli;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The product's one Eclipse application. It runs any command, and the launcher uses it for those that {@link Headless} declines. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext application) {
        IApplicationContext context = Objects.requireNonNull(application);
        String[] arguments =
                (String[]) Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        return TopCommand.execute(new Services(Optional.of(context)), arguments);
    }

    @Override
    public void stop() {}
}
