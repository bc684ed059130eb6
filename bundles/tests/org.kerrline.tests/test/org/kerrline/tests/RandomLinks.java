package org.kerrline.tests;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Makes physically sensible links of every family, each fixed by its number. */
public final class RandomLinks {
    /** The families, which take turns. */
    public enum Family {
        SOLITON,
        FEMTOSECOND,
        NORMAL_DISPERSION,
        RAMAN_FROM_NOISE,
        FOUR_WAVE_MIXING,
        CONTINUOUS_WAVES,
        TWO_POLARISATIONS,
        STRETCHER,
        FILTERS,
        MAP,
        DIRECT_DATA,
        COHERENT_DATA
    }

    /**
     * @param reach in Hz: how far from the carrier a reference grid must go to hold every band that the physics has
     */
    public record Case(int number, Family family, String xml, double reach) {}

    private final RandomGenerator random;
    private final StringBuilder xml = new StringBuilder();
    private double reach;

    /** The steps must err far less than the grid, also on the reference, where long ones make noise grow in bands of their own. */
    private String tolerance = "1e-9";

    private RandomLinks(int number) {
        random = new SplittableRandom(number);
    }

    public static Case of(int number) {
        Family family = Family.values()[number % Family.values().length];
        RandomLinks maker = new RandomLinks(number);
        switch (family) {
            case SOLITON -> maker.soliton();
            case FEMTOSECOND -> maker.femtosecond();
            case NORMAL_DISPERSION -> maker.normalDispersion();
            case RAMAN_FROM_NOISE -> maker.ramanFromNoise();
            case FOUR_WAVE_MIXING -> maker.fourWaveMixing();
            case CONTINUOUS_WAVES -> maker.continuousWaves();
            case TWO_POLARISATIONS -> maker.twoPolarisations();
            case STRETCHER -> maker.stretcher();
            case FILTERS -> maker.filters();
            case MAP -> maker.map();
            case DIRECT_DATA -> maker.directData();
            case COHERENT_DATA -> maker.coherentData();
        }
        return new Case(number, family, maker.xml + "</link>", maker.reach);
    }

    /** Links with data alone: direct, coherent and managed combs in turn. */
    public static String data(int number) {
        RandomLinks maker = new RandomLinks(number);
        List.<Runnable>of(maker::directData, maker::coherentData, maker::managedComb)
                .get(number % 3)
                .run();
        return maker.xml + "</link>";
    }

    /** Evenly in the logarithm. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private double signed(double low, double high) {
        return (random.nextBoolean() ? 1 : -1) * between(low, high);
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void add(String form, Object... values) {
        xml.append(String.format(Locale.ROOT, form.replace("#", "%.5g"), values));
    }

    /** @param rate of lone pulses, in Hz; 0 for light that fills the window */
    private void begin(double nanometres, double rate) {
        add("<link xmlns='urn:kerrline:link:1'%s>", rate > 0 ? " repetitionRate='" + rate + " Hz'" : "");
        add("<grid wavelength='# nm'/><solver><param name='tolerance' value='%s'/></solver>", nanometres, tolerance);
    }

    /** @param settings such as "beta2=# ps^2/km", parted by semicolons */
    private void fiber(String name, String model, String settings, Object... values) {
        add("<fiber name='%s' model='%s'>", name, model);
        add(settings.replaceAll("(\\w+)=([^;]+);?", "<param name='$1' value='$2'/>"), values);
        add("</fiber>");
    }

    private void soliton() {
        double t0 = between(0.3, 20);
        double beta2 = between(1, 25);
        double order = between(0.6, 4);
        begin(1550, 1e9);
        fiber(
                "F",
                "gnlse",
                "beta2=# ps^2/km;beta3=# ps^3/km;gamma=1.5 1/(W km);raman=none",
                -beta2,
                beta2 * t0 * between(0.005, 0.5));
        add(
                "<pulse shape='%s' t0='# ps' peakPower='# W' chirp='#'/>",
                oneOf("sech", "gaussian"), t0, order * order * beta2 / (1.5 * t0 * t0), signed(0.01, 1));
        add("<span fiber='F' length='# km'/>", between(0.3, 6) * t0 * t0 / beta2 / order);
    }

    private void femtosecond() {
        double t0 = between(0.025, 0.12);
        double beta2 = between(5, 25);
        double order = between(1, 3.5);
        begin(between(800, 1600), 80e6);
        fiber(
                "F",
                "gnlse",
                "beta2=# ps^2/km;beta3=# ps^3/km;gamma=20 1/(W km);raman=%s;selfSteepening=true",
                -beta2,
                between(0.02, 0.15),
                oneOf("blow-wood", "none"));
        add("<pulse shape='sech' t0='# ps' peakPower='# W'/>", t0, order * order * beta2 / (20 * t0 * t0));
        add("<span fiber='F' length='# km'/>", between(0.5, 8) * t0 * t0 / beta2 / order);
    }

    private void normalDispersion() {
        double t0 = between(0.2, 10);
        double order = between(1, 15);
        double length = between(0.3, 6) * t0 * t0 / 20 / order;
        begin(1030, 50e6);
        fiber("F", "gnlse", "beta2=20 ps^2/km;gamma=5 1/(W km);raman=none;loss=# dB/km", signed(0.1, 10) / length);
        add(
                "<pulse shape='%s' t0='# ps' peakPower='# W'/>",
                oneOf("sech", "gaussian"), t0, order * order * 20 / (5 * t0 * t0));
        add("<span fiber='F' length='# km'/>", length);
    }

    /** From far below the threshold to above it. */
    private void ramanFromNoise() {
        double length = between(0.5, 4);
        tolerance = "1e-12";
        begin(between(1000, 1100), 1e6);
        fiber("F", "gnlse", "beta2=# ps^2/km;gamma=5 1/(W km);raman=blow-wood", between(10, 30));
        add("<pulse shape='gaussian' fwhm='# ps' peakPower='# W'/>", between(4, 15), between(20, 65) / (5e-3 * length));
        add("<element type='shot-noise'/><span fiber='F' length='# m'/>", length);
        reach = 35e12;
    }

    /** Sidebands at Ω² = −12β₂/β₄. */
    private void fourWaveMixing() {
        double beta2 = between(0.3, 1.5);
        double offset = between(15e12, 50e12);
        begin(1064, 1e6);
        fiber(
                "F",
                "gnlse",
                "beta2=# ps^2/km;beta4=# ps^4/km;gamma=10 1/(W km);raman=none",
                beta2,
                -12 * beta2 / Math.pow(2e-12 * Math.PI * offset, 2));
        add("<pulse shape='gaussian' fwhm='# ps' peakPower='1 kW'/>", between(2, 8));
        add("<element type='shot-noise'/><span fiber='F' length='# m'/>", between(0.4, 1.4));
        reach = 1.6 * offset;
    }

    private void continuousWaves() {
        double power = between(0.01, 2);
        begin(1550, 0);
        fiber("F", "gnlse", "beta2=# ps^2/km;gamma=2 1/(W km);loss=0.2 dB/km;raman=none", signed(0.2, 20));
        add("<cw power='# W'/>", power);
        if (random.nextBoolean()) {
            add("<cw power='# W' frequencyOffset='%s GHz'/>", power * between(0.001, 1), oneOf("50", "100", "400"));
        }
        add("<amplifier gain='1 dB' noiseFigure='# dB'/>", between(4, 20));
        add("<span fiber='F' length='# km'/>", Math.min(30, between(0.1, 3) / (2 * power)));
    }

    private void twoPolarisations() {
        double t0 = between(1, 10);
        double order = between(0.7, 3);
        double length = between(0.5, 4) * t0 * t0 / 20 / order;
        begin(1550, 1e9);
        fiber(
                "F",
                "manakov",
                "beta2=# ps^2/km;gamma=1.3 1/(W km);pmd=# ps/√km",
                signed(19, 21),
                t0 * between(0.05, 2) / Math.sqrt(length));
        add(
                "<pulse shape='sech' t0='# ps' peakPower='# W' angle='# deg'/>",
                t0,
                order * order * 20 / (1.3 * t0 * t0),
                between(5, 80));
        add("<span fiber='F' length='# km'/>", length);
    }

    private void stretcher() {
        double fwhm = between(0.15, 1);
        double gdd = between(10, 150) * fwhm * fwhm / 2.77;
        double peak = between(0.1, 4) / (0.4e-3 * 0.43) / 100;
        begin(1030, 1e6);
        fiber("F", "gnlse", "beta2=20 ps^2/km;gamma=0.4 1/(W km);loss=-10 dB/m;raman=none");
        add("<pulse shape='gaussian' fwhm='# ps' peakPower='# W'/>", fwhm, peak * 2.77 * gdd / (fwhm * fwhm));
        add("<compensator gdd='# ps^2'/><span fiber='F' length='2 m'/><compensator gdd='# ps^2'/>", gdd, -gdd - 0.04);
    }

    private void filters() {
        double fwhm = between(1, 20);
        double band = 441 / fwhm;
        begin(1550, 1e10 / fwhm);
        fiber("F", "gnlse", "beta2=# ps^2/km;gamma=1.3 1/(W km);loss=0.2 dB/km;raman=none", signed(0.1, 1) * fwhm);
        add("<pulse shape='gaussian' fwhm='# ps' peakPower='# W'/>", fwhm, between(1e-6, 0.01));
        add("<dispersionMap repeat='%d'><span fiber='F' length='10 km'/>", random.nextInt(1, 5));
        add(
                "<filter bandwidth='# GHz' order='%s' frequencyOffset='# GHz'/>",
                between(0.5, 6) * band, oneOf("1", "2"), signed(0.01, 0.4) * band);
        add(
                "<amplifier gain='3 dB' tilt='# dB/THz' %s/></dispersionMap>",
                signed(0.01, 2), oneOf("", "saturationPower='0 dBm'"));
    }

    private void map() {
        double length = between(30, 80);
        begin(1550, 2.5e9);
        fiber("F", "gnlse", "D=17 ps/(nm km);gamma=1.3 1/(W km);loss=0.2 dB/km");
        fiber("C", "gnlse", "D=-100 ps/(nm km);gamma=5 1/(W km);loss=0.5 dB/km");
        add("<pulse shape='gaussian' fwhm='# ps' peakPower='# mW'/>", between(8, 40), between(1, 40));
        add("<dispersionMap repeat='%d'><span fiber='F' length='# km'/>", random.nextInt(2, 8), length);
        add("<span fiber='C' length='# km'/>", 0.17 * length * between(0.9, 1.03));
        add("<amplifier restoreLoss='true' %s/></dispersionMap>", oneOf("", "noiseFigure='5 dB'"));
    }

    private void directData() {
        begin(1550, 0);
        fiber("F", "gnlse", "D=# ps/(nm km);gamma=1.3 1/(W km);loss=0.2 dB/km", between(2, 17));
        add(
                "<transmitter format='%s' symbolRate='10 GBd' symbols='128' channels='%s' power='# mW'/>",
                oneOf("nrz", "rz", "dpsk", "rz-dpsk"), oneOf("1", "1", "3"), between(0.1, 5));
        line();
    }

    private void coherentData() {
        begin(1550, 0);
        fiber("F", "manakov", "D=17 ps/(nm km);gamma=1.3 1/(W km);loss=0.2 dB/km");
        add(
                "<transmitter format='%s' symbolRate='32 GBd' symbols='512' channels='%s' polarisations='%s' power='# mW'/>",
                oneOf("qpsk", "16qam"), oneOf("1", "1", "2"), oneOf("1", "2"), between(0.1, 3));
        line();
    }

    private void managedComb() {
        double dispersion = between(3, 17);
        double length = between(50, 100);
        begin(1550, 0);
        fiber("F", "gnlse", "D=# ps/(nm km);slope=0.06 ps/(nm^2 km);gamma=1.3 1/(W km);loss=0.2 dB/km", dispersion);
        add(
                "<transmitter format='%s' symbolRate='10 GBd' symbols='128' channels='%d' spacing='%s GHz' power='# mW'/>",
                oneOf("nrz", "nrz", "rz", "dpsk", "duobinary"),
                random.nextInt(2, 7),
                oneOf("50", "50", "100"),
                between(0.3, 4));
        add(
                "<dispersionMap repeat='%d'><span fiber='F' length='# km'/><compensator dispersion='# ps/nm' loss='5 dB'/>"
                        + "<amplifier restoreLoss='true' noiseFigure='# dB'/></dispersionMap>",
                random.nextInt(2, 9), length, signed(1, 80) - dispersion * length, between(4, 7));
    }

    private void line() {
        add(
                "<dispersionMap repeat='%d'><span fiber='F' length='# km' %s/>",
                random.nextInt(1, 4), between(50, 100), oneOf("", "", "ramanGain='8 dB'"));
        add(
                "<amplifier %s noiseFigure='# dB' %s/></dispersionMap>",
                oneOf("restoreLoss='true'", "outputPower='2 dBm'"), between(4, 9), oneOf("", "", "tilt='3 dB/THz'"));
        if (random.nextInt(3) == 0) {
            add("<filter bandwidth='# GHz' order='3' frequencyOffset='# GHz'/>", between(60, 600), signed(1, 20));
        }
    }
}
