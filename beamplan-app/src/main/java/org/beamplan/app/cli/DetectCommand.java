package org.beamplan.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.beamplan.app.answer.Show;
import org.beamplan.app.document.Document;
import org.beamplan.app.document.Section;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "detect",
        description = "Give single-look Pd from SNR, or SNR from Pd.",
        footer = {
            "  beamplan detect --snr 13dB --swerling 0",
            "  beamplan detect --pd 0.9 --pfa 1e-8 --integrations 10 --swerling 3 --format json"
        })
final class DetectCommand extends Job {
    private static final NumberType PFA = ValueType.range(Kind.FRACTION, "1e-20", "0.5", "1e-6");

    @Option(names = "--snr", paramLabel = "RATIO", description = "SNR per integration, as in 13dB.")
    private @Nullable String snr;

    @Option(names = "--pd", paramLabel = "P", description = "The probability of detection, as in 0.9.")
    private @Nullable String pd;

    @Option(names = "--pfa", paramLabel = "P", description = "The false-alarm probability; 1e-6 by default.")
    private String pfa = Key.FALSE_ALARM_PROBABILITY.defaultText().orElseThrow();

    @Option(names = "--integrations", paramLabel = "N", description = "Non-coherent integrations; 1 by default.")
    private String integrations = Key.INTEGRATIONS.defaultText().orElseThrow();

    @Option(names = "--swerling", paramLabel = "N", description = "0 to 4; 1 by default.")
    private String swerling = Key.SWERLING.defaultText().orElseThrow();

    @Option(names = "--model", paramLabel = "M", description = "exact (the default) or barton.")
    private String model = Key.MODEL.defaultText().orElseThrow();

    @Mixin
    private Format format = new Format();

    @Override
    int run(Console console) throws IOException {
        Detector detector = detector();
        PFA.doubt(pfa).ifPresent(doubt -> console.warn("--pfa: " + doubt));
        double ratio;
        double probability;
        if (snr != null && pd == null) {
            ratio = Key.SENSITIVITY_SNR.type().parseOption("--snr", snr);
            probability = detector.pd(ratio);
        } else if (pd != null && snr == null) {
            probability = ValueType.range(Kind.FRACTION, "1e-20", "0.999999999999", "0.9")
                    .parseOption("--pd", pd);
            if (probability <= detector.noisePd() * (1 + 1e-9)) {
                throw new BadInput(
                        "",
                        "--pd",
                        Problem.quote(pd) + " is no more than noise alone gives, " + Show.number(detector.noisePd())
                                + ". Raise it, or lower --pfa.");
            }
            ratio = detector.snrFor(probability);
        } else {
            throw new BadInput("Give either --snr, as in 13dB, or --pd, as in 0.9, and not both.");
        }
        format.print(console, () -> document(detector, ratio, probability), () -> fields(detector, ratio, probability));
        return 0;
    }

    private Detector detector() {
        DetectionModel law =
                Key.MODEL.type().readOption("--model", model).word().equals("exact")
                        ? DetectionModel.EXACT
                        : DetectionModel.BARTON;
        Swerling target = Swerling.of(Integer.parseInt(
                Key.SWERLING.type().readOption("--swerling", swerling).word()));
        if (law == DetectionModel.BARTON && target == Swerling.CASE_0) {
            throw new BadInput("", "--model", "barton has no form for Swerling 0, a steady target. Use --model exact.");
        }
        return Detector.of(law, target, PFA.parseOption("--pfa", pfa), (int)
                Key.INTEGRATIONS.type().parseOption("--integrations", integrations));
    }

    private static Document document(Detector detector, double ratio, double probability) {
        String shownPd = probability < 0.01 || probability > 0.99999
                ? Show.probability(probability)
                : Show.fixed(probability, 6);
        Section inputs = new Section("Detector")
                .row("False-alarm probability", Show.number(detector.falseAlarmProbability()))
                .row("Integrations", String.valueOf(detector.integrations()))
                .row("Swerling case", String.valueOf(detector.swerling().number()))
                .row("Model", modelName(detector))
                .row("Threshold", Show.number(detector.threshold()) + " times one integration's noise power");
        return new Document(
                "Pd   " + shownPd,
                "",
                "SNR  " + Show.fixed(Numbers.decibels(ratio), 4) + " dB per integration",
                List.of(),
                List.of(inputs));
    }

    private static Fields fields(Detector detector, double ratio, double probability) {
        return new Fields()
                .put("pd", probability)
                .put("snr_db", Numbers.decibels(ratio))
                .put("false_alarm_probability", detector.falseAlarmProbability())
                .put("integrations", detector.integrations())
                .put("swerling", detector.swerling().number())
                .put("model", modelName(detector))
                .put("threshold", detector.threshold());
    }

    private static String modelName(Detector detector) {
        return detector.model().name().toLowerCase(Locale.ROOT);
    }
}
