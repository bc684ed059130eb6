package org.kerrline.api.field;

/**
 * Makes transforms of any size. Those of equal size order their bins alike.
 *
 * @noimplement a plug-in adds transforms as a {@link FourierProvider}
 */
public interface Fourier {
    /** A new transform, for use by one thread at a time. */
    FourierTransform transform(int points);

    /** A new transform along every periodic axis of a grid. Along any other axis it leaves the samples as they are. */
    FourierTransform transform(Grid grid);
}
