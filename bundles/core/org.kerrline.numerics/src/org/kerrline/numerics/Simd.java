package org.kerrline.numerics;

import jdk.incubator.vector.DoubleVector;

/** Tells whether code written with the Vector API is worth running in this virtual machine. */
public final class Simd {
    private static final boolean AVAILABLE = probe();

    private Simd() {}

    public static boolean isAvailable() {
        return AVAILABLE;
    }

    private static boolean probe() {
        // Only the optimising compiler turns the API into vector instructions. Without it, scalar code is far faster.
        String mode = System.getProperty("java.vm.info", "");
        return isLoaded()
                && !mode.contains("interpreted")
                && !mode.contains("emulated-client")
                // On x86, four lanes come with AVX2, and so with the fused multiply-add that the kernels use.
                && Width.lanes() >= (System.getProperty("os.arch", "").equals("aarch64") ? 2 : 4);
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
