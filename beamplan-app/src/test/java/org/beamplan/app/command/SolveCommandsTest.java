package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.app.Bundled;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.NumberType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SolveCommandsTest {
    private static final String PAPER = Run.example("paper-sector");
    private static final String SECTORS = Run.example("three-sectors");

    @Test
    void solveHasEveryFieldOfTheContractAtTheReferenceValues() {
        JsonNode result = Run.json("solve", PAPER);
        assertThat(result.get("status").asString()).isEqualTo("optimal");
        assertThat(result.get("regime").asString()).isEqualTo("lengthen-dwell");
        assertThat(result.get("binding")).hasToString("[\"require.cumulative_pd\",\"radar.beam_width.min\"]");
        assertThat(result.get("beam_width_deg").asDouble()).isEqualTo(2.5);
        Map.of(
                        "spacing_ratio", 0.735534255037,
                        "dwell_time_s", 0.00606391143786,
                        "frame_time_s", 11.0190242468,
                        "load", 0.479022602113,
                        "beams", 870.454940105,
                        "range_m", 50e3,
                        "snr_db", 11.9538522494,
                        "single_look_pd", 0.749791384664,
                        "cumulative_pd", 0.85)
                .forEach((field, value) ->
                        assertThat(result.get(field).asDouble()).as(field).isCloseTo(value, withinPercentage(0.01)));
    }

    @ParameterizedTest
    @CsvSource({"70km, over-budget", "200km, infeasible"})
    void eachRemedyThatIsOfferedWorks(String range, String status) {
        String far = "require.range=" + range;
        Run run = Run.of("solve", PAPER, "--set", far, "--set", "radar.sensitivity.snr=7dB", "--format", "json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("status").asString()).isEqualTo(status);
        assertThat(run.json().get("load").isNull()).isEqualTo(status.equals("infeasible"));
        Matcher remedy = Pattern.compile("a range of ([\\d.]+ km); ([\\d.]+) dB more sensitivity")
                .matcher(run.out());
        assertThat(remedy.find()).isTrue();
        for (double extra : new double[] {0, -0.02}) {
            String stronger = "radar.sensitivity.snr=" + (7 + extra + Double.parseDouble(remedy.group(2))) + "dB";
            assertThat(Run.of("solve", PAPER, "--set", far, "--set", stronger).code())
                    .isEqualTo(extra == 0 ? 0 : 3);
        }
        assertThat(Run.of(
                                "solve",
                                PAPER,
                                "--set",
                                "radar.sensitivity.snr=7dB",
                                "--set",
                                "require.range=" + remedy.group(1))
                        .code())
                .isZero();
    }

    @Test
    void textWarnsOfAThinSectorAndListsDefaults() {
        assertThat(Run.of("solve", Run.example("horizon-fence")).words())
                .contains("thinner than one beam", "detection.model=exact", "leaves out radar.tilt");
    }

    @Test
    void theMaximisedKeyMayBeLeftOut() {
        String budget = "limits.max_load=0.479022602113";
        assertThat(Run.json("solve", PAPER, "--set", budget, "--set", "require.range=none", "--maximize", "range")
                        .get("range_m")
                        .asDouble())
                .isCloseTo(50e3, within(0.1));
        assertThat(Run.json(
                                "solve",
                                PAPER,
                                "--set",
                                budget,
                                "--set",
                                "require.cumulative_pd=none",
                                "--maximize",
                                "cumulative-pd")
                        .get("cumulative_pd")
                        .asDouble())
                .isCloseTo(0.85, within(1e-6));
    }

    @Test
    void threeSectorsShareTheirBudget() {
        JsonNode result = Run.json("solve", SECTORS);
        assertThat(result.get("utility").asDouble()).isCloseTo(0.6766, within(1e-3));
        assertThat(result.get("load").asDouble()).isBetween(0.2999, 0.3);
        assertThat(result.get("sectors")
                        .valueStream()
                        .mapToDouble(sector -> sector.get("wanted_load").asDouble())
                        .sum())
                .isCloseTo(0.5989, within(5e-5));
        assertThat(Run.json("solve", SECTORS, "--set", "limits.max_load=0.31")
                        .get("utility")
                        .asDouble())
                .isEqualTo(result.get("utility_with_one_more_point").asDouble());

        Run starved =
                Run.of("solve", SECTORS, "--set", "limits.max_load=5%", "--set", "sectors.low.require.min_range=100km");
        assertThat(starved.code()).isEqualTo(3);
        assertThat(starved.words()).contains("over-budget: Even at their least ranges", "low 100.0 km");
    }

    @Test
    void evaluateFollowsTheFormulas() {
        JsonNode result = Run.json(
                "evaluate", PAPER, "--beam-width", "2deg", "--spacing", "1", "--dwell", "10ms", "--frame", "40s");
        double beams = Math.sqrt(3) * 2 * Math.sin(Math.toRadians(15)) / Math.pow(Math.toRadians(2), 2);
        double snrDb = 6.7730789748 + 10 * Math.log10(2 * Math.pow(4.12180317675 / 2, 4) * Math.pow(2, -8.0 / 3));
        assertThat(result.get("load").asDouble()).isCloseTo(beams * 0.01 / 40, within(1e-12));
        assertThat(result.get("snr_db").asDouble()).isCloseTo(snrDb, within(1e-8));
        assertThat(result.get("status").asString()).isEqualTo("fails");
        assertThat(result.get("violations").valueStream().map(JsonNode::asString))
                .containsExactly("require.cumulative_pd", "limits.max_frame_time", "radar.beam_width.min");
    }

    @Test
    void detectGoesBothWays() {
        assertThat(Run.json("detect", "--snr", "-3dB", "--pfa", "0.5").get("pd").asDouble())
                .isCloseTo(Math.pow(0.5, 1 / (1 + Math.pow(10, -0.3))), within(1e-12));
        assertThat(Run.json("detect", "--pd", "90%", "--swerling", "I")
                        .get("snr_db")
                        .asDouble())
                .isCloseTo(10 * Math.log10(Math.log(1e-6) / Math.log(0.9) - 1), within(1e-9));
    }

    @Test
    void everyExampleIsOfferedAndInitKeepsItsAnswer() {
        assertThat(new File("../examples").list((folder, name) -> name.endsWith(".yaml")))
                .containsExactlyInAnyOrderElementsOf(
                        Bundled.EXAMPLES.stream().map(name -> name + ".yaml").toList());
        for (String name : Bundled.EXAMPLES) {
            assertThat(Run.of("init", "--help").words().replace("- ", "-")).contains(name);
            assertThat(Run.withInput(Run.of("init", name).out(), "solve", "-"))
                    .isEqualTo(Run.of("solve", Run.example(name)));
        }
    }

    @Test
    void initSuggestsARealPlanWhereThereCanBeOne() {
        assertThat(Run.of("init", "airport").out()).contains("beamplan plan FILE");
        assertThat(Run.of("init", "paper-bars").out()).contains("beamplan solve FILE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove | The nearest is solve
            solve | FILE is needed
            solve missing.yaml | no such file
            solve . | cannot read it
            solve paper-sector --format xml | one of: text, json
            solve paper-sector --maximise range | The nearest is --maximize
            solve three-sectors --maximize range | has no meaning with sectors
            evaluate three-sectors --beam-width 2deg --spacing 1 --dwell 1ms --frame 1s | each sector has its own
            evaluate paper-sector --beam-width 2 --spacing 1 --dwell 1ms --frame 1s | --beam-width: '2' needs a unit
            detect | either --snr
            detect --pd 1e-7 | noise alone
            detect --snr 3dB --model barton --swerling 0 | --model exact
            plan paper-bars | real beams need it
            plan terminal-area --set radar.beam_width=0.01deg | the limit for a plan is 200,000
            plan horizon-fence --beams horizon-fence | is an input
            report paper-bars --output nowhere/r.html | folder does not exist
            simulate paper-bars --trials 0 | --trials
            sweep paper-sector | --vary
            sweep paper-sector --vary require.range=1km..2km:20000 --vary target.closing_speed=1kt..2kt:20000 | 100 million
            sweep paper-sector --vary require.range=1km,2km --maximize range | is what --maximize finds
            sweep paper-sector --vary require.range=1km,2km --set target.closing_speed=none | is missing
            tradeoff three-sectors --against range | --against budget
            init paper | The nearest is paper-bars
            """)
    void badInputExitsTwoWithTheFix(String command, String message) {
        Run run = Run.of(Stream.of(command.split(" ", -1))
                .map(word -> Bundled.EXAMPLES.contains(word) ? Run.example(word) : word)
                .toArray(String[]::new));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void outputDoesNotDependOnTheLocale() {
        Locale before = Locale.getDefault();
        Run usual = Run.of("solve", Run.example("link-budget"), "--set", "radar.link_budget.receive_gain=50dB");
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Run.of("solve", Run.example("link-budget"), "--set", "radar.link_budget.receive_gain=50dB"))
                        .isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    @Tag("long")
    void valuesAtTheLimitsOfEveryKeyNeverFaultOrPrintNaN() {
        SplittableRandom random = new SplittableRandom(5);
        List<Key> keys = Stream.of(Key.values())
                .filter(key -> key.type().numbers().isPresent())
                .toList();
        int answered = 0;
        for (int i = 0; i < Integer.getInteger("mutations", 400); i++) {
            List<String> args = new ArrayList<>(
                    List.of("solve", Run.example(Bundled.EXAMPLES.get(random.nextInt(Bundled.EXAMPLES.size())))));
            for (int change = random.nextInt(1, 4); change > 0; change--) {
                Key key = keys.get(random.nextInt(keys.size()));
                NumberType type = key.type().numbers().orElseThrow();
                args.add("--set=" + key.path() + "=" + (random.nextBoolean() ? type.least() : type.most()));
            }
            args.addAll(List.of(
                            List.<String>of(),
                            List.of("--format=json"),
                            List.of("--maximize=range"),
                            List.of("--maximize=cumulative-pd"))
                    .get(i % 4));
            Run run = Run.of(args.toArray(String[]::new));
            assertThat(run.code()).as("%s: %s", args, run.err()).isIn(0, 2, 3);
            assertThat(run.out()).as("%s", args).doesNotContain("NaN", "Infinity");
            answered += run.code() == 2 ? 0 : 1;
        }
        assertThat(answered).isGreaterThan(80);
    }
}
