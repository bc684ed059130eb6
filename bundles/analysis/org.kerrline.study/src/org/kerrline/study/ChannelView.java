package org.kerrline.study;

import java.util.Objects;
import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Keying;
import org.kerrline.api.metric.ChannelOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.metric.ReceivedEye;
import org.kerrline.api.metric.ReceivedSymbols;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Margins;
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
        return budget.estimate(index).interference();
    }

    @Override
    public double logGnSnr() {
        return budget.estimate(index).snr() / Level.DECIBELS;
    }

    @Override
    public double logExpectedSnr() {
        return budget.estimate(index).expectedSnrAt(budget.estimate(index).launchPower()) / Level.DECIBELS;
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
        return detection(Detection.Direct.class).map(direct -> new EyeView(this, direct));
    }

    @Override
    public Optional<ReceivedSymbols> symbols() {
        return detection(Detection.Coherent.class).map(coherent -> new SymbolsView(this, coherent));
    }

    private <D extends Detection> Optional<D> detection(Class<D> type) {
        return link.reading(Metric.Needs.RECEIVER)
                .detection(index)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private Margins margins() {
        return link.reading(Metric.Needs.RECEIVER).margins();
    }

    private Channel channel() {
        return budget.carriers().get(index).data(Channel.class).orElseThrow();
    }

    /** What both kinds of receiver tell. */
    private interface DataView extends ReceivedData {

        ChannelView view();

        Detection detection();

        default Channel channel() {
            return view().channel();
        }

        @Override
        default double logRequiredOsnr() {
            return view().margins().margin(view().index).requiredOsnr() / Level.DECIBELS;
        }

        @Override
        default double logPenalty() {
            return view().margins().penalty(view().index) / Level.DECIBELS;
        }

        @Override
        default double logMargin() {
            return view().margins().margin(view().index).margin() / Level.DECIBELS;
        }

        @Override
        default double reach() {
            return view().margins().reach(view().index);
        }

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

    private record EyeView(ChannelView view, Detection.Direct detection) implements DataView, ReceivedEye {
        @Override
        public double logEyePenalty() {
            return view.margins().eyePenalty(view.index) / Level.DECIBELS;
        }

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

    private record SymbolsView(ChannelView view, Detection.Coherent detection) implements DataView, ReceivedSymbols {
        @Override
        public double gmi() {
            return detection.information().generalised();
        }

        @Override
        public double ngmi() {
            return detection.information().normalised();
        }

        @Override
        public Field sent() {
            return detection.sent().copy();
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
