package org.kerrline.rules;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Lists what packages promise, from the declarations that the JDK's compiler finds in their source. So it needs no build,
 * and sees the Javadoc tags hidden and noimplement. SigTest cannot read class files with our annotations of nullness.
 */
final class ApiReader {
    private final Elements elements;
    private final Types types;
    private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

    private ApiReader(JavacTask task) {
        elements = task.getElements();
        types = task.getTypes();
    }

    static Api read(List<Path> sources, Collection<String> packages) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            // Libraries stay unresolved, which is no fault here, so that the caller's class path has no effect.
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
            ApiReader reader = new ApiReader((JavacTask) compiler.getTask(
                    null, files, _ -> {}, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources)));
            for (String name : packages) {
                ElementFilter.typesIn(reader.elements.getPackageElement(name).getEnclosedElements()).stream()
                        .filter(reader::isPromised)
                        .forEach(reader::add);
            }
            return new Api(reader.facts);
        }
    }

    private boolean isPromised(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        return (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED))
                && !hasTag(element, "hidden");
    }

    private boolean hasTag(Element element, String tag) {
        return Pattern.compile("(?m)^\\s*@" + tag + "\\b")
                .matcher(Objects.requireNonNullElse(elements.getDocComment(element), ""))
                .find();
    }

    private void add(TypeElement type) {
        List<String> own = new ArrayList<>();
        own.add("declared " + modifiers(type) + type.getKind() + " " + generics(type));
        supertypes(type.asType()).forEach(parent -> own.add("extends " + parent));
        if (isOpen(type)) {
            own.add(Api.OPEN);
            obligations(type).forEach(method -> own.add(Api.OBLIGATION + signature(method)));
        }
        for (Element member : type.getEnclosedElements()) {
            if (isPromised(member)) {
                switch (member) {
                    case TypeElement nested -> add(nested);
                    case VariableElement field when field.getKind().isField() -> own.add(describe(field));
                    case ExecutableElement method when !isOfObject(method) -> own.add(describe(method));
                    default -> {}
                }
            }
        }
        facts.put(
                shorten(type.getQualifiedName()),
                own.stream().map(ApiReader::shorten).collect(Collectors.toCollection(TreeSet::new)));
    }

    private Stream<String> supertypes(TypeMirror type) {
        return types.directSupertypes(type).stream()
                .filter(parent -> isPromised(types.asElement(parent)))
                .flatMap(parent -> parent.toString().matches("java\\.lang\\.(Object|Record|Enum<.*)")
                        ? Stream.empty()
                        : Stream.concat(Stream.of(parent.toString()), supertypes(parent)));
    }

    private boolean isOpen(TypeElement type) {
        return !type.getModifiers().contains(Modifier.FINAL)
                && !type.getModifiers().contains(Modifier.SEALED)
                && !hasTag(type, "noimplement")
                && (type.getKind() == ElementKind.INTERFACE
                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .anyMatch(this::isPromised));
    }

    /** The abstract methods that a subtype is left with, inherited and hidden ones included. */
    private Stream<ExecutableElement> obligations(TypeElement type) {
        List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(type));
        return methods.stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .filter(method -> methods.stream()
                        .noneMatch(other -> !other.getModifiers().contains(Modifier.ABSTRACT)
                                && elements.overrides(other, method, type)));
    }

    private static boolean isOfObject(ExecutableElement method) {
        return signature(method).matches("(toString|hashCode)\\(\\)|equals\\(.*Object\\)");
    }

    /** The compiler copies a constant into the plug-in, so its value is promised too. */
    private static String describe(VariableElement field) {
        return field.getSimpleName() + ": " + modifiers(field) + field.asType()
                + (field.getConstantValue() == null ? "" : " = " + field.getConstantValue());
    }

    private static String describe(ExecutableElement method) {
        return signature(method) + ": " + modifiers(method) + generics(method)
                + (method.getKind() == ElementKind.CONSTRUCTOR ? "" : method.getReturnType())
                + (method.isVarArgs() ? " varargs" : "")
                + (method.getThrownTypes().isEmpty() ? "" : " throws " + join(method.getThrownTypes(), ", "));
    }

    private static String signature(ExecutableElement method) {
        return method.getSimpleName() + "("
                + join(method.getParameters().stream().map(Element::asType).toList(), ", ") + ")";
    }

    private static String modifiers(Element element) {
        return element.getModifiers().stream()
                .filter(each -> each != Modifier.SYNCHRONIZED)
                .sorted()
                .map(each -> each + " ")
                .collect(Collectors.joining());
    }

    private static String generics(Parameterizable element) {
        return element.getTypeParameters().stream()
                .map(each -> "<" + each + " extends " + join(each.getBounds(), " & ") + "> ")
                .collect(Collectors.joining());
    }

    private static String join(List<?> parts, String separator) {
        return parts.stream().map(Object::toString).collect(Collectors.joining(separator));
    }

    private static String shorten(CharSequence text) {
        return text.toString()
                .replace(SourceBundle.PREFIX, "")
                .replace("java.lang.", "")
                .strip();
    }
}
