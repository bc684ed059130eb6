package org.kerrline.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kerrline.api.model.Model;
import org.kerrline.equation.EquationFile;
import org.kerrline.equation.TypedModel;
import org.kerrline.files.Encodings;
import org.kerrline.plugins.JavaSources;
import org.kerrline.plugins.PluginException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Makes a bundle of a single file that a user wrote: a typed equation, or a class in Java. The same file gives the same bytes. */
final class SourceBundle {
    /** Where the bundle of a typed equation holds it. Such a bundle has no code. */
    static final String EQUATION = "META-INF/kerrline" + EquationFile.ENDING;

    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern NAME = Pattern.compile("(?is).*(\\.java|\\.equation(\\.txt)?)");

    private SourceBundle() {}

    /** An editor may have added ".txt" to the name of an equation. */
    static boolean isSource(String name) {
        return NAME.matcher(name).matches();
    }

    static boolean isJava(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    /** Replaces the copy of a source by its bundle. */
    static void build(String name, Path copy, BundleContext context) throws IOException, Refusal, PluginException {
        if (Files.size(copy) > MOST_BYTES) {
            throw new Refusal("it is larger than the limit for a file of source, " + (MOST_BYTES >> 20) + " MB.");
        }
        byte[] bytes = Files.readAllBytes(copy);
        if (isJava(name)) {
            JavaSources.Compiled compiled = compiler(context).compile(name, Encodings.decode(bytes));
            write(
                    copy,
                    compiled.entries(),
                    Map.of(
                            Constants.BUNDLE_SYMBOLICNAME,
                            compiled.id(),
                            Constants.BUNDLE_VERSION,
                            "1.0.0",
                            Constants.IMPORT_PACKAGE,
                            compiled.imports(),
                            Constants.DYNAMICIMPORT_PACKAGE,
                            "javax.*",
                            "Service-Component",
                            "OSGI-INF/*.xml"));
            return;
        }
        EquationFile file = equation(bytes);
        write(
                copy,
                Map.of(EQUATION, file.text().getBytes(StandardCharsets.UTF_8)),
                Map.of(
                        Constants.BUNDLE_SYMBOLICNAME, file.id(),
                        Constants.BUNDLE_VERSION, file.version(),
                        Constants.BUNDLE_NAME, Texts.plain(file.description().name()),
                        Constants.BUNDLE_VENDOR, Texts.plain(file.vendor())));
    }

    static JavaSources compiler(BundleContext context) throws PluginException {
        if (context.getServiceReference(JavaSources.class) instanceof ServiceReference<JavaSources> reference) {
            return context.getService(reference);
        }
        throw new PluginException(
                "This Kerrline was built without its kit for plug-in authors. Install the plug-in's jar instead.");
    }

    /** The model of a bundle that holds a typed equation. */
    static Optional<Model> model(Bundle bundle) throws IOException, Refusal {
        if (!(bundle.getEntry(EQUATION) instanceof URL entry)) {
            return Optional.empty();
        }
        try (InputStream content = entry.openStream()) {
            return Optional.of(new TypedModel(equation(content.readNBytes(EquationFile.MOST_BYTES + 1))));
        }
    }

    private static EquationFile equation(byte[] bytes) throws Refusal {
        try {
            return new EquationFile(bytes);
        } catch (IOException wrong) {
            throw new Refusal(String.valueOf(wrong.getMessage()));
        }
    }

    private static void write(Path jar, Map<String, byte[]> entries, Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        new TreeMap<>(headers).forEach(manifest.getMainAttributes()::putValue);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            begin(zip, JarFile.MANIFEST_NAME);
            manifest.write(zip);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                begin(zip, entry.getKey());
                zip.write(entry.getValue());
            }
        }
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        zip.putNextEntry(entry);
    }
}
