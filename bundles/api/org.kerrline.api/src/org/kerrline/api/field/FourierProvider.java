package org.kerrline.api.field;

/** The service behind {@link Fourier}. For each size, a provider that the user has installed is used if it supports it, or else the built-in one of highest service ranking. */
public interface FourierProvider {
    /** A short name, recorded in results. */
    String id();

    boolean supports(int points);

    /** A new transform of a size that it supports, for use by one thread at a time. Those of equal size order their bins alike. */
    FourierTransform transform(int points);
}
