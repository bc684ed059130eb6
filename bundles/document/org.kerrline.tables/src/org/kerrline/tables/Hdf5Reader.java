package org.kerrline.tables;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;

/** Reads MAT files of version 7.3, which are HDF5, and plain HDF5 files. It follows no link to another file. */
final class Hdf5Reader {

    /** How far into structs within structs it looks. Groups can also form a cycle. */
    private static final int DEEPEST = 3;

    private final ArrayColumns columns = new ArrayColumns();

    private Hdf5Reader() {}

    static DataFile read(byte[] bytes) throws IOException {
        Hdf5Reader reader = new Hdf5Reader();
        try (HdfFile file = HdfFile.fromBytes(bytes)) {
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
            if (node instanceof Group inner && depth < DEEPEST) {
                addAll(inner, depth + 1);
            } else if (node instanceof Dataset dataset && isNumeric(dataset)) {
                add(dataset);
            }
        }
    }

    /** MATLAB stores text, objects and empty arrays as integers too. */
    private static boolean isNumeric(Dataset dataset) {
        Map<String, Attribute> attributes = dataset.getAttributes();
        Attribute type = attributes.get("MATLAB_class");
        return !attributes.containsKey("MATLAB_empty")
                && (type == null || String.valueOf(type.getData()).matches("double|single|u?int\\d+"))
                && (dataset.isCompound() || dataset.getJavaType().isPrimitive());
    }

    private void add(Dataset dataset) throws IOException {
        long[] shape = Arrays.stream(dataset.getDimensions()).asLongStream().toArray();
        if (!columns.wants(shape)) {
            return;
        }
        Object data = dataset.getDataFlat();
        if (!(data instanceof Map<?, ?> members)) {
            columns.add(dataset.getName(), shape, k -> Array.getDouble(data, k));
            return;
        }
        Object real = members.containsKey("real") ? members.get("real") : members.get("r");
        Object imaginary = members.containsKey("imag") ? members.get("imag") : members.get("i");
        if (real != null && imaginary != null) {
            columns.add(dataset.getName(), shape, k -> Array.getDouble(real, k), k -> Array.getDouble(imaginary, k));
        }
    }
}
