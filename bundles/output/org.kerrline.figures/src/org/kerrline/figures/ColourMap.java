package org.kerrline.figures;

/** Perceptually uniform colour maps, from the public-domain tables of Smith and van der Walt, and of Nuñez et al. */
public enum ColourMap {
    MAGMA(
            0x000004, 0x0A0822, 0x1D1147, 0x36106B, 0x51127C, 0x6A1C81, 0x832681, 0x9C2E7F, 0xB73779, 0xD0416F,
            0xE75263, 0xF56B5C, 0xFC8961, 0xFEA772, 0xFEC488, 0xFDE2A3, 0xFCFDBF),
    VIRIDIS(
            0x440154, 0x48186A, 0x472D7B, 0x424086, 0x3B528B, 0x33638D, 0x2C728E, 0x26828E, 0x21918C, 0x1FA088,
            0x28AE80, 0x3FBC73, 0x5EC962, 0x84D44B, 0xADDC30, 0xD8E219, 0xFDE725),
    CIVIDIS(
            0x00224E, 0x002E6A, 0x1A386F, 0x32436D, 0x434E6C, 0x535A6D, 0x61656F, 0x6F7073, 0x7D7C78, 0x8C8878,
            0x9B9476, 0xABA072, 0xBCAE6C, 0xCDBB63, 0xDEC958, 0xF0D846, 0xFEE838);

    private final int[] levels = new int[256];

    ColourMap(int... anchors) {
        for (int level = 0; level < levels.length; level++) {
            double place = level * (anchors.length - 1.0) / (levels.length - 1);
            int below = Math.min((int) place, anchors.length - 2);
            for (int shift = 0; shift < 24; shift += 8) {
                int from = anchors[below] >> shift & 0xFF;
                int to = anchors[below + 1] >> shift & 0xFF;
                levels[level] |= (int) Math.round(from + (place - below) * (to - from)) << shift;
            }
        }
    }

    /** As 0xRRGGBB. Shares outside 0 to 1 get the colours of the ends. */
    public int rgb(double share) {
        return levels[Math.clamp(Math.round(share * 255), 0, 255)];
    }
}
