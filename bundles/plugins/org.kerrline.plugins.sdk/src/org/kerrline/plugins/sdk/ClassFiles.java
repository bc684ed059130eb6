package org.kerrline.plugins.sdk;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps what the compiler reads and writes in memory. */
@NonNullByDefault({}) // The compiler's interfaces declare no nullness.
final class ClassFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ByteArrayOutputStream> written = new HashMap<>();

    ClassFiles(JavaFileManager jars) {
        super(jars);
    }

    /** A file that was renamed, as a download is, may hold a class of any name. */
    static JavaFileObject source(String name, String text) {
        String file = name.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
        return new SimpleJavaFileObject(URI.create("source:/" + file), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind wanted) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            JavaFileManager.Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("class:/" + written.size()), kind) {
            @Override
            public OutputStream openOutputStream() {
                return written.computeIfAbsent(
                        className.replace('.', '/') + ".class", _ -> new ByteArrayOutputStream());
            }
        };
    }

    /** By their names in a jar. */
    SortedMap<String, byte[]> entries() {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        written.forEach((name, bytes) -> entries.put(name, bytes.toByteArray()));
        return entries;
    }
}
