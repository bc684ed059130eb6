package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Function;
import org.kerrline.api.Contribution;

/** Runs the suite on a plug-in that is spoiled on purpose. */
final class Findings {

    private Findings() {}

    /** The names and messages of the checks that fail, a line for each. */
    static String of(Contribution plugin) {
        StringBuilder findings = new StringBuilder();
        for (Check check : Contract.all(List.of(plugin))) {
            try {
                check.run();
            } catch (RuntimeException | AssertionError broken) {
                findings.append(check.name())
                        .append(": ")
                        .append(broken.getMessage())
                        .append('\n');
            }
        }
        return findings.toString();
    }

    static void assertSound(Contribution plugin) {
        assertEquals("", of(plugin));
    }

    static void assertBroken(String finding, Contribution plugin) {
        assertContains(finding, of(plugin));
    }

    /** An object that answers as another does, but for one method. */
    static <T> T spoiled(Class<T> type, T sound, String method, Function<Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (_, called, arguments) ->
                        called.getName().equals(method) ? answer.apply(arguments) : invoke(called, sound, arguments)));
    }

    private static Object invoke(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }
}
