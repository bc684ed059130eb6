package org.kerrline.tables;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads MAT files of version 7.3, which are HDF5, and plain HDF5 files. It follows no link to another file. */
final class Hdf5Reader {

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};

    /** How far into structs within structs it looks. Groups can also form a cycle. */
    private static final int DEEPEST = 4;

    private final ArrayColumns columns = new ArrayColumns();

    /** The elements of MATLAB's cells and arrays of structs, by their addresses. */
    private final Map<Long, Node> elements = new HashMap<>();

    private Hdf5Reader() {}

    /** The signature stands at the start, or after a user block of 512, 1024, 2048… bytes. */
    static boolean recognises(byte[] bytes) {
        return IntStream.iterate(0, at -> at + SIGNATURE.length <= bytes.length, at -> Math.max(512, 2 * at))
                .anyMatch(at -> Arrays.equals(bytes, at, at + SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length));
    }

    static DataFile read(byte[] bytes) throws IOException {
        Hdf5Reader reader = new Hdf5Reader();
        try (HdfFile file = HdfFile.fromBytes(bytes)) {
            if (file.getChildren().get("#refs#") instanceof Group referred) {
                referred.forEach(node -> reader.elements.put(node.getAddress(), node));
            }
            reader.addAll(file, 0);
        } catch (RuntimeException | StackOverflowError broken) {
            throw ArrayColumns.damaged("MAT 7.3 or HDF5");
        }
        return reader.columns.finish("MAT 7.3 or HDF5 file");
    }

    private void addAll(Group group, int depth) throws IOException {
        for (Node node : group) {
            // MATLAB keeps the insides of cells and objects under #refs# and #subsystem#.
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            // Octave makes each variable a group, with its numbers under "value".
            String name = node.getName().equals("value") && depth > 0 ? group.getName() : node.getName();
            try {
                if (node instanceof Group inner
                        && depth < DEEPEST
                        && attribute(node, "MATLAB_sparse").isEmpty()) {
                    addAll(inner, depth + 1);
                } else if (node instanceof Dataset dataset) {
                    add(name, dataset);
                }
            } catch (RuntimeException odd) {
                columns.passOver(name);
            }
        }
    }

    private static Optional<String> attribute(Node node, String key) {
        return Optional.ofNullable(node.getAttributes().get(key)).map(value -> String.valueOf(value.getData()));
    }

    /** MATLAB stores text, objects and empty arrays as integers too. */
    private static boolean holdsNumbers(Dataset dataset) {
        return attribute(dataset, "MATLAB_empty").isEmpty()
                && attribute(dataset, "MATLAB_class").orElse("double").matches("double|single|cell|u?int\\d+");
    }

    private void add(String name, Dataset dataset) throws IOException {
        long[] shape = Arrays.stream(dataset.getDimensions()).asLongStream().toArray();
        if (dataset.isEmpty() || !holdsNumbers(dataset)) {
            columns.passOver(name);
        } else if (dataset.isScalar() && dataset.isCompound()) {
            addRange(name, dataset);
        } else if (dataset.getJavaType() != String.class && columns.wants(name, shape)) {
            DataFile.requireWithinLimit("one of its datasets has ", dataset.getSizeInBytes() / 2);
            String heading = name
                    + attribute(dataset, "units")
                            .or(() -> attribute(dataset, "unit"))
                            .map(unit -> " [" + unit + "]")
                            .orElse("");
            // The library gives a reference as a long, like any number, and does not export the classes of its types.
            Object type = dataset.getDataType();
            if (type.getClass().getSimpleName().equals("Reference")) {
                addElements(heading, shape, (long[]) dataset.getDataFlat());
            } else {
                addData(heading, shape, dataset.getDataFlat());
            }
        }
    }

    private void addRange(String name, Dataset dataset) throws IOException {
        if (dataset.getData() instanceof Map<?, ?> range && range.get("increment") instanceof Object increment) {
            columns.addRange(name, number(range.get("base"), 0), number(range.get("limit"), 0), number(increment, 0));
        }
    }

    private void addData(String name, long[] shape, Object data) throws IOException {
        if (!(data instanceof Map<?, ?> members)) {
            columns.add(name, shape, k -> number(data, k));
        } else if (part(data, true) instanceof Object imaginary) {
            columns.add(name, shape, k -> number(part(data, false), k), k -> number(imaginary, k));
        } else {
            // A table of records.
            for (Map.Entry<?, ?> member : members.entrySet()) {
                String field = String.valueOf(member.getKey());
                if (member.getValue() instanceof Object values
                        && !(values instanceof Object[])
                        && columns.wants(field, shape)) {
                    addData(field, shape, values);
                }
            }
        }
    }

    /** References are a column if each leads to one number, or to none. */
    private void addElements(String name, long[] shape, long[] addresses) throws IOException {
        List<Object> values = new ArrayList<>();
        for (long address : addresses) {
            if (elements.get(address) instanceof Dataset element
                    && attribute(element, "MATLAB_empty").isPresent()) {
                values.add(Double.NaN);
            } else if (elements.get(address) instanceof Dataset element
                    && element.getSize() == 1
                    && holdsNumbers(element)
                    && attribute(element, "MATLAB_class").filter("cell"::equals).isEmpty()) {
                values.add(element.getDataFlat());
            } else {
                columns.passOver(name);
                return;
            }
        }
        IntToDoubleFunction real = k -> number(part(values.get(k), false), 0);
        if (values.stream().anyMatch(Map.class::isInstance)) {
            columns.add(
                    name,
                    shape,
                    real,
                    k -> part(values.get(k), true) instanceof Object imaginary ? number(imaginary, 0) : 0);
        } else {
            columns.add(name, shape, real);
        }
    }

    /** A part of complex numbers, under MATLAB's or h5py's name for it. Real numbers have no imaginary part. */
    private static @Nullable Object part(Object data, boolean imaginary) {
        if (!(data instanceof Map<?, ?> members)) {
            return imaginary ? null : data;
        }
        String key = imaginary ? "imag" : "real";
        return members.size() != 2 ? null : members.get(members.containsKey(key) ? key : key.substring(0, 1));
    }

    /** @throws IllegalArgumentException if the data are no numbers */
    private static double number(@Nullable Object data, int index) {
        if ((data == null || data instanceof Number ? data : Array.get(data, index)) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("Not a number");
    }
}
