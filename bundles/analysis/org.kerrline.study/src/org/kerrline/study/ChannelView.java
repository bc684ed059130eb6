package org.kerrline.study;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Keying;
import org.kerrline.api.metric.ChannelOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.metric.ReceivedEye;
import org.kerrline.api.metric.ReceivedSymbols;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.receiver.Detection;
import org.kerrline.signal.Channel;

/** One of the budget's carriers, as a metric sees it. */
record ChannelView(OutputView link, Budget budget, int index) implements ChannelOutput {

    private Level level() {
        return budget.end().levels().get(index);
    }

    @Override
    public double centre() {
        return budget.carriers().get(index).omega();
    }

    @Override
    public double power() {
        return Math.exp(level().logPower());
    }

    @Override
    public double logOsnr() {
        return level().osnr() / Level.DECIBELS;
    }

    @Override
    public double interference() {
        return budget.estimates().isEmpty()
                ? Double.NaN
                : budget.estimates().get(index).interference();
    }

    @Override
    public double gdd() {
        return level().gdd();
    }

    @Override
    public double dispersion() {
        return link.grid().units() == UnitSystem.PHYSICAL ? budget.dispersion(gdd(), centre()) : Double.NaN;
    }

    @Override
    public double nonlinearPhase() {
        return level().nonlinearPhase();
    }

    @Override
    public Optional<ReceivedEye> eye() {
        return detection(Detection.Direct.class).map(direct -> new EyeView(channel(), direct));
    }

    @Override
    public Optional<ReceivedSymbols> symbols() {
        return detection(Detection.Coherent.class).map(coherent -> new SymbolsView(channel(), coherent));
    }

    private <D extends Detection> Optional<D> detection(Class<D> type) {
        return link.reading(Metric.Needs.RECEIVER)
                .detection(index)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private Channel channel() {
        return budget.carriers().get(index).data(Channel.class).orElseThrow();
    }

    /** What both kinds of receiver tell. */
    private interface DataView extends ReceivedData {

        Channel channel();

        Detection detection();

        @Override
        default double symbolRate() {
            return channel().modulation().rate();
        }

        @Override
        default Keying keying() {
            return channel().keying();
        }

        @Override
        default boolean[] bits(int polarisation) {
            return channel()
                    .bits(Objects.checkIndex(
                            polarisation, channel().modulation().polarisations()));
        }

        @Override
        default long errors() {
            return detection().counted().errors();
        }

        @Override
        default double estimatedErrorRate() {
            return detection().estimated();
        }
    }

    private record EyeView(Channel channel, Detection.Direct detection) implements DataView, ReceivedEye {

        @Override
        public double q() {
            return detection.q();
        }

        @Override
        public double jitter() {
            return detection.jitter();
        }

        @Override
        public double[] signal() {
            return detection.signal().clone();
        }

        @Override
        public int samplesPerSymbol() {
            return detection.samplesPerSymbol();
        }
    }

    private record SymbolsView(Channel channel, Detection.Coherent detection) implements DataView, ReceivedSymbols {

        @Override
        public Field sent() {
            return new Field(IntStream.range(0, channel.modulation().polarisations())
                    .mapToObj(channel::symbols)
                    .toList());
        }

        @Override
        public Field received() {
            return detection.symbols().copy();
        }

        @Override
        public double logSnr() {
            return detection.snr() / Level.DECIBELS;
        }

        @Override
        public double errorRate(double snr) {
            return detection.constellation().errorRate(snr);
        }
    }
}
