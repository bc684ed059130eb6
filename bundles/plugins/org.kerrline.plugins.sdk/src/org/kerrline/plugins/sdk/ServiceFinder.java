package org.kerrline.plugins.sdk;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.plugins.PluginException;

/** Finds the plug-ins among the classes of a source while it is compiled, so that none need be loaded. */
@NonNullByDefault({}) // The compiler's interfaces declare no nullness.
@SupportedAnnotationTypes("*")
final class ServiceFinder extends AbstractProcessor {
    /** The interfaces of each class, by its binary name. */
    private final SequencedMap<String, List<String>> found = new LinkedHashMap<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements()).forEach(this::visit);
        return false;
    }

    private void visit(TypeElement type) {
        List<String> services = PluginKind.services().stream()
                .map(Class::getName)
                .filter(service -> processingEnv
                        .getTypeUtils()
                        .isSubtype(
                                type.asType(),
                                processingEnv
                                        .getElementUtils()
                                        .getTypeElement(service)
                                        .asType()))
                .toList();
        boolean constructible = ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(constructor -> constructor.getParameters().isEmpty()
                        && constructor.getModifiers().contains(Modifier.PUBLIC));
        if (!services.isEmpty()
                && constructible
                && type.getModifiers().contains(Modifier.PUBLIC)
                && !type.getModifiers().contains(Modifier.ABSTRACT)) {
            found.put(processingEnv.getElementUtils().getBinaryName(type).toString(), services);
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::visit);
    }

    /**
     * Adds a description for Declarative Services of each plug-in to the entries of a jar.
     *
     * @return a name for the bundle
     */
    String describe(String file, Map<String, byte[]> entries) throws PluginException {
        if (found.isEmpty()) {
            throw new PluginException(
                    file + " holds no plug-in. It needs a public class that implements Model or another of the"
                            + " services, with no arguments to its constructor.");
        }
        found.forEach((type, services) -> entries.put(
                "OSGI-INF/" + type + ".xml",
                services.stream()
                        .map(service -> "<provide interface=\"" + service + "\"/>")
                        .collect(Collectors.joining(
                                "",
                                "<scr:component xmlns:scr=\"http://www.osgi.org/xmlns/scr/v1.3.0\" name=\"" + type
                                        + "\"><service>",
                                "</service><implementation class=\"" + type + "\"/></scr:component>"))
                        .getBytes(StandardCharsets.UTF_8)));
        return found.firstEntry().getKey().replaceAll("[^\\w.]", "_");
    }
}
