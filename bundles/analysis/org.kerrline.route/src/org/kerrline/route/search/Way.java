package org.kerrline.route.search;

/**
 * One way through a {@link DispersionGraph}. Nobody changes its arrays, which have an entry for each site.
 *
 * @param options which of the arrangements that the site has for its module
 */
public record Way(int[] states, int[] modules, int[] options, Demand demand) {}
