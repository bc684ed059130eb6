package org.kerrline.figures;

/** Finds places in ascending arrays, which may repeat a value. */
public final class Search {
    private Search() {}

    /** The length of the array if no element is above the value. */
    static int firstAbove(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Among equal elements, the one on the value's side. */
    public static int nearest(double[] ascending, double value) {
        int above = firstAbove(ascending, value);
        if (above == 0 || above == ascending.length) {
            return Math.max(0, above - 1);
        }
        return value - ascending[above - 1] <= ascending[above] - value ? above - 1 : above;
    }
}
