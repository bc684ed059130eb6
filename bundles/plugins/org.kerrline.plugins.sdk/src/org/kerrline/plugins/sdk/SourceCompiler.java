package org.kerrline.plugins.sdk;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.kerrline.api.Contribution;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.Pointwise;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.JavaSources;
import org.kerrline.plugins.PluginException;
import org.kerrline.testkit.Check;
import org.kerrline.testkit.Contract;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Component;

/** Compiles one file against the product's own API, with the compiler of the running Java. */
@Component
public final class SourceCompiler implements JavaSources {
    /** A class from each bundle that plug-ins may use. */
    private static final List<Class<?>> API = List.of(Contribution.class, Pointwise.class, Polynomials.class);

    private static final int MOST_ERRORS = 10;

    /** The source of a Maven project may carry this annotation, which only builds have. Here it is allowed and not needed. */
    private static final String COMPONENT = """
            package org.osgi.service.component.annotations;
            public @interface Component { Class<?>[] service() default {}; String[] property() default {}; }
            """;

    @Override
    public JavaSources.Compiled compile(String name, String source) throws PluginException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new PluginException(name + " needs a JDK " + Runtime.version().feature()
                    + ", and this Java has no compiler. Install one, and point JAVA_HOME at it.");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        ServiceFinder services = new ServiceFinder();
        try (StandardJavaFileManager jars = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
                ClassFiles classes = new ClassFiles(jars)) {
            jars.setLocationFromPaths(
                    StandardLocation.CLASS_PATH, API.stream().map(Kit::jarOf).toList());
            JavaCompiler.CompilationTask task = compiler.getTask(
                    Writer.nullWriter(),
                    classes,
                    diagnostics,
                    List.of("-g", "-nowarn"),
                    null,
                    List.of(ClassFiles.source(name, source), ClassFiles.source("Component.java", COMPONENT)));
            task.setProcessors(List.of(services));
            if (!task.call()) {
                throw new PluginException(
                        name + " does not compile:\n" + errors(name, source, diagnostics.getDiagnostics()));
            }
            SortedMap<String, byte[]> entries = classes.entries();
            entries.keySet().removeIf(entry -> entry.startsWith("org/osgi/"));
            return new JavaSources.Compiled(services.describe(name, entries), imports(), entries);
        } catch (IOException unreadable) {
            throw new PluginException("The product's own jars cannot be read: " + unreadable, unreadable);
        }
    }

    /** In the form that editors follow, each with its line of source. */
    private static String errors(String name, String source, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
        List<String> lines = source.lines().toList();
        return diagnostics.stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(error -> {
                    int line = (int) error.getLineNumber();
                    return name + ":" + line + ": error: " + error.getMessage(Locale.ROOT)
                            + (line > 0 && line <= lines.size()
                                    ? "\n    " + lines.get(line - 1).strip()
                                    : "");
                })
                .collect(Collectors.joining("\n"))
                .replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", " ");
    }

    /** All that is promised to plug-ins, from its present version on. */
    private static String imports() {
        return API.stream()
                .flatMap(member -> FrameworkUtil.getBundle(member)
                        .adapt(BundleRevision.class)
                        .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                        .stream())
                .filter(export -> export.getDirectives().keySet().stream().noneMatch(key -> key.startsWith("x-")))
                .map(export -> export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE) + ";version=\"["
                        + export.getAttributes().get(Constants.VERSION_ATTRIBUTE) + ",1)\"")
                .collect(Collectors.joining(","));
    }

    @Override
    public List<String> failures(Catalog added) {
        return checks(added).stream()
                .flatMap(check -> finding(check).map(found -> check.name() + ": " + found).stream())
                .toList();
    }

    /** The contract suite for all that a plug-in adds. */
    public static List<Check> checks(Catalog added) {
        return Stream.concat(
                        Contract.all(added.contributions()).stream(),
                        added.providers().stream().flatMap(provider -> Contract.of(provider).stream()))
                .toList();
    }

    /** Runs a check, and tells what is wrong if it fails. */
    public static Optional<String> finding(Check check) {
        try {
            check.run();
            return Optional.empty();
        } catch (Exception | Error broken) {
            return Optional.of(String.valueOf(broken instanceof AssertionError ? broken.getMessage() : broken));
        }
    }
}
