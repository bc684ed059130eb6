package org.kerrline.numerics;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.kerrline.api.field.ComplexArray;

/** Tells whether code written with the Vector API is worth running in this virtual machine. */
public final class Simd {
    private static final boolean AVAILABLE = probe();

    private static final int LANES = AVAILABLE ? Width.lanes() : 1;

    /** A run on more points outlasts the compiling, and hastens that by using the vector code at once. */
    private static final int MOST_WAITING_POINTS = 2048;

    private static volatile boolean warm;

    private Simd() {}

    public static boolean isAvailable() {
        return AVAILABLE;
    }

    /**
     * How many doubles a vector holds; 1 if there are none.
     *
     * @hidden for Kerrline itself
     */
    public static int lanes() {
        return LANES;
    }

    /**
     * Whether to use Kerrline's own vector code on so many points now. Until it is compiled, it is a hundred times slower than
     * scalar code.
     *
     * @hidden for Kerrline itself
     */
    public static boolean pays(int points) {
        return warm || AVAILABLE && points > MOST_WAITING_POINTS;
    }

    /**
     * Calls the kernels of this package on tiny arrays, with small angles and large ones.
     *
     * @hidden for Kerrline itself
     */
    public static Runnable exercise() {
        ComplexArray samples = new ComplexArray(2 * LANES);
        double[] phase = new double[samples.length()];
        Arrays.fill(phase, 1);
        return () -> {
            Kernels.WIDEST.rotate(phase, 0, samples);
            Kernels.WIDEST.rotate(phase, 1, samples);
            Kernels.WIDEST.dot(phase, samples, samples);
        };
    }

    /**
     * Ends the use of scalar code in the place of vector code.
     *
     * @hidden for Kerrline itself
     */
    public static void declareWarm() {
        warm = AVAILABLE;
    }

    private static boolean probe() {
        // Only the optimising compiler turns the API into vector instructions. Without it, scalar code is far faster.
        String mode = System.getProperty("java.vm.info", "");
        return isLoaded()
                && !mode.contains("interpreted")
                && !mode.contains("emulated-client")
                && hasFusedMultiplyAdd()
                // On x86, four lanes come with AVX2.
                && Width.lanes() >= (System.getProperty("os.arch", "").equals("aarch64") ? 2 : 4);
    }

    /**
     * The transforms use it, and some virtual machines offer AVX2 without. Java then works it out in BigDecimal, far
     * slower. A processor passes on the payload of a NaN (IEEE 754, 6.2.3), whereas that code returns the standard NaN. Asking
     * the virtual machine for its UseFMA would load the management classes at each start.
     */
    private static boolean hasFusedMultiplyAdd() {
        long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** The launcher adds the module after Java has started, so it is not in the boot layer. */
    private static boolean isLoaded() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector", false, ClassLoader.getPlatformClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** A class of its own, so that the API is linked only once it is known to be there. */
    private static final class Width {
        static int lanes() {
            return DoubleVector.SPECIES_PREFERRED.length();
        }
    }
}
