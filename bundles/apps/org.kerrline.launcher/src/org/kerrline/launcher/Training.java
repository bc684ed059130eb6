package org.kerrline.launcher;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The runs from which the {@link Cache} is made. They write into the current folder. They go without the Vector API, since
 * an AOT cache cannot hold a module that was added late.
 */
public final class Training {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid points="256" window="256 ps" wavelength="1550 nm"/>
              <fiber name="Scalar" model="gnlse">
                <param name="D" value="17 ps/(nm km)"/>
                <param name="loss" value="0.2 dB/km"/>
                <param name="gamma" value="1.3 1/(W km)"/>
              </fiber>
              <pulse shape="gaussian" peakPower="10 mW" fwhm="10 ps"/>
              <dispersionMap repeat="2">
                <span fiber="Scalar" length="1 km"/>
                <amplifier gain="0.2 dB" noiseFigure="5 dB"/>
              </dispersionMap>
            </link>
            """;

    private Training() {}

    /**
     * With a folder, it leaves a configuration there in which the bundles, the components and the extension registry are
     * known. With none, it runs the commonest commands from that configuration.
     */
    public static void main(String[] arguments) throws Exception {
        Installation installation = Installation.named();
        Equinox equinox;
        int status = 0;
        if (arguments.length > 0) {
            equinox = new Equinox(installation, Files.createDirectory(Path.of(arguments[0])));
        } else {
            equinox = new Cache(installation).startEquinox();
            Files.writeString(Path.of("training.link"), LINK);
            status |= equinox.execute("run", "training.link", "--out", "result");
            status |= equinox.execute("budget", "training.link");
        }
        status |= equinox.execute("plugin", "list");
        equinox.stop();
        System.exit(status);
    }
}
